import {
  existsSync,
  lstatSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmdirSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { BlitkitError, isRecord } from '@blitkit/core';
import { ownManifest } from '@blitkit/core/node';

export const PROGRAM = 'main.mjs';
const MANIFEST = 'package.json';
const MARK = 'builtByBlitkit';
const STAGING = /^\.building-(?:(\d+)-)?[a-zA-Z0-9]{6}$/;
/** What a build made before builds listed their files. Such files are replaced, and never removed. */
const UNLISTED_BUILD = /^(main\.mjs$|assets\/\d+\/|node_modules\/)/;
const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

const occupied = (path: string): boolean => lstatSync(path, { throwIfNoEntry: false }) !== undefined;

function inTheWay(out: string, names: readonly string[]): BlitkitError {
  const some = `${names.slice(0, 3).join(', ')}${names.length > 3 ? ' and more' : ''}`;
  return new BlitkitError(`${out}: already has ${some}, which no build made; choose another --out`);
}

/** The manifest of the build that is in a folder, if any. Throws if the folder is some other project's. */
export function readBuildManifest(out: string): Record<string, unknown> | undefined {
  if (!existsSync(join(out, MANIFEST))) return undefined;
  try {
    const manifest: unknown = JSON.parse(readFileSync(join(out, MANIFEST), 'utf8'));
    if (isRecord(manifest) && MARK in manifest) return manifest;
  } catch {
    // No build writes a file that is not JSON.
  }
  throw inTheWay(out, [MANIFEST]);
}

function isRunning(pid: number): boolean {
  try {
    return pid !== process.pid && process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}

/** Runs `work` with a temporary folder inside `out`. One that a killed build left is removed now. */
export async function withStaging<Result>(out: string, work: (staging: string) => Promise<Result>): Promise<Result> {
  const isNew = mkdirSync(out, { recursive: true }) !== undefined;
  for (const name of readdirSync(out)) {
    const match = STAGING.exec(name);
    if (match && !(match[1] && isRunning(Number(match[1])))) rmSync(join(out, name), { recursive: true, force: true });
  }
  const staging = mkdtempSync(join(out, `.building-${process.pid}-`));
  const tidy = (): void => {
    for (const name of SIGNALS) process.off(name, interrupted);
    rmSync(staging, { recursive: true, force: true, maxRetries: 3 });
    if (isNew && readdirSync(out).length === 0) rmdirSync(out);
  };
  const interrupted = (signal: NodeJS.Signals): void => {
    tidy();
    process.kill(process.pid, signal);
  };
  for (const name of SIGNALS) process.on(name, interrupted);
  return work(staging).finally(tidy);
}

/** The files under a folder, with `/` between names. */
export function filesUnder(folder: string): string[] {
  const names = readdirSync(folder, { recursive: true, encoding: 'utf8' });
  return names.filter((name) => lstatSync(join(folder, name)).isFile()).map((name) => name.replaceAll(sep, '/'));
}

function removeWithEmptyFolders(out: string, name: string): void {
  if (lstatSync(join(out, name), { throwIfNoEntry: false })?.isFile()) rmSync(join(out, name));
  for (let at = dirname(name); at !== '.' && existsSync(join(out, at)); at = dirname(at)) {
    if (readdirSync(join(out, at)).length > 0) return;
    rmdirSync(join(out, at));
  }
}

/**
 * Moves a whole build from `staging` into `out`. It replaces and removes only the files that an earlier build listed.
 * It is synchronous, so that no signal stops it half way.
 */
export function installBuild(staging: string, out: string): void {
  const earlier = readBuildManifest(out);
  const listed = Array.isArray(earlier?.builtFiles) ? earlier.builtFiles.map(String) : undefined;
  const own = new Set(listed?.filter((name) => !name.split(/[\\/]/).some((part) => part === '..' || part === '')));
  // The program comes last, so that it never starts without the rest.
  const files = [
    ...filesUnder(staging)
      .filter((name) => name !== PROGRAM)
      .sort(),
    PROGRAM,
  ];
  const isOurs = (name: string): boolean => own.has(name) || (!!earlier && !listed && UNLISTED_BUILD.test(name));
  const others = files.filter((name) => occupied(join(out, name)) && !isOurs(name));
  if (others.length > 0) throw inTheWay(out, others);

  const list = (builtFiles: readonly string[]): void => {
    const manifest = { private: true, ...earlier, [MARK]: ownManifest().version, builtFiles };
    writeFileSync(join(staging, MANIFEST), `${JSON.stringify(manifest, undefined, 2)}\n`);
    renameSync(join(staging, MANIFEST), join(out, MANIFEST));
  };
  // If the power fails from here on, the next build still knows the files of both.
  list([...new Set([...own, ...files])]);
  for (const name of files) {
    mkdirSync(dirname(join(out, name)), { recursive: true });
    renameSync(join(staging, name), join(out, name));
    own.delete(name);
  }
  for (const name of own) removeWithEmptyFolders(out, name);
  list(files);
}
