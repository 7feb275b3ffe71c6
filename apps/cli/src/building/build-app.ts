import { existsSync } from 'node:fs';
import { mkdir, mkdtemp, readdir, readFile, rename, rm, stat, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { BlitkitError, messageOf } from '@blitkit/core';
import { ownManifest } from '@blitkit/core/node';
import { findAppFile } from '../loading/compile.ts';
import { Assets } from './assets.ts';
import { bundleApp } from './bundle.ts';
import { copyPackages } from './copy-packages.ts';

/** All that a build puts in its folder. The program comes last, so that it never starts without the rest. */
const ENTRIES: readonly string[] = ['package.json', 'assets', 'node_modules', 'main.mjs'];
const MARK = 'builtByBlitkit';

export interface BuiltApp {
  readonly bytes: number;
  /** The native packages that were copied in. */
  readonly packages: readonly string[];
}

async function refuseOthersFiles(out: string): Promise<void> {
  const present = ENTRIES.filter((name) => existsSync(join(out, name)));
  const manifest = await readFile(join(out, 'package.json'), 'utf8').catch(() => '');
  if (present.length > 0 && !manifest.includes(`"${MARK}"`))
    throw new BlitkitError(`${out}: already has ${present.join(', ')}, which no build made; choose another --out`);
}

async function sizeOf(folder: string): Promise<number> {
  const names = await readdir(folder, { recursive: true });
  const entries = await Promise.all(names.map((name) => stat(join(folder, name))));
  return entries.reduce((sum, entry) => sum + (entry.isFile() ? entry.size : 0), 0);
}

/** Builds beside what is in `out`, and replaces that only once the build is whole. Other files there are left alone. */
export async function buildApp(path: string, out: string): Promise<BuiltApp> {
  const file = await findAppFile(path);
  await refuseOthersFiles(out);
  const assets = new Assets();
  const { code, nativePackages } = await bundleApp(file, assets);
  let staging: string | undefined;
  try {
    await mkdir(out, { recursive: true });
    staging = await mkdtemp(join(out, '.building-'));
    await writeFile(join(staging, 'main.mjs'), code);
    await writeFile(
      join(staging, 'package.json'),
      `${JSON.stringify({ private: true, [MARK]: ownManifest().version })}\n`,
    );
    await assets.copyInto(staging);
    const packages = await copyPackages(staging, nativePackages);
    const bytes = await sizeOf(staging);
    for (const name of ENTRIES.toReversed()) await rm(join(out, name), { recursive: true, force: true });
    for (const name of ENTRIES) if (existsSync(join(staging, name))) await rename(join(staging, name), join(out, name));
    return { bytes, packages };
  } catch (error) {
    throw new BlitkitError(`${out}: cannot be written: ${messageOf(error)}`, { cause: error });
  } finally {
    if (staging) await rm(staging, { recursive: true, force: true });
  }
}
