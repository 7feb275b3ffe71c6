import { existsSync, realpathSync, statSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { BlitkitError, messageOf } from '@blitkit/core';
import { collectLicences, LICENCES_FILE } from '@blitkit/core/node';
import { findAppFile } from '../loading/compile.ts';
import { copyAssets } from './assets.ts';
import { bundleApp } from './bundle.ts';
import { copyPackages } from './copy-packages.ts';
import { filesUnder, installBuild, PROGRAM, readBuildManifest, withStaging } from './out-folder.ts';

export interface BuiltApp {
  readonly bytes: number;
  /** The native packages that were copied in. */
  readonly packages: readonly string[];
  /** About paths that the build could not follow. */
  readonly warnings: readonly string[];
}

/** Builds beside what is in `out`, and replaces that only once the build is whole. Other files there are left alone. */
export async function buildApp(path: string, out: string): Promise<BuiltApp> {
  const file = await findAppFile(path);
  readBuildManifest(out);
  const program = join(out, PROGRAM);
  if (existsSync(program) && realpathSync(program) === file)
    throw new BlitkitError(`${program}: the output would replace the input`);
  const { code, inputs, assets, nativePackages, warnings } = await bundleApp(file, out);
  return withStaging(out, async (staging) => {
    await writeFile(join(staging, PROGRAM), code);
    await copyAssets(assets, staging);
    const { native, folders } = await copyPackages(staging, nativePackages, code);
    const sources = assets.map(({ source }) => source);
    await writeFile(join(staging, LICENCES_FILE), collectLicences([...inputs, ...folders], sources));
    const bytes = filesUnder(staging).reduce((sum, name) => sum + statSync(join(staging, name)).size, 0);
    installBuild(staging, out);
    return { bytes, packages: native, warnings };
  }).catch((error: unknown) => {
    if (error instanceof BlitkitError) throw error;
    throw new BlitkitError(`${out}: cannot be written: ${messageOf(error)}`, { cause: error });
  });
}
