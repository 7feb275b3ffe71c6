import { mkdir, readFile, realpath, rename, rm, stat, writeFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import { BlitkitError, messageOf } from '../errors.ts';

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: 'no such file or folder',
  EACCES: 'permission denied',
  EISDIR: 'it is a folder',
  ENOTDIR: 'part of its path is not a folder',
  EEXIST: 'part of its path is not a folder',
  EROFS: 'the file system is read-only',
  ENOSPC: 'the disk is full',
};

function fileError(path: string, action: string, error: unknown): BlitkitError {
  const cause = CAUSES[(error as NodeJS.ErrnoException).code ?? ''] ?? messageOf(error);
  return new BlitkitError(`${path}: cannot be ${action}: ${cause}`, { cause: error });
}

const MOST_RECORDED = 10_000;
let recorded: Set<string> | undefined;

/** Gives a set that gathers the paths which `readUserFile` reads, until the next call. */
export function recordReads(): ReadonlySet<string> {
  recorded = new Set();
  return recorded;
}

/** Reads a whole file of at most `limitMegabytes`. Any failure names the file and the cause. */
export async function readUserFile(path: string, limitMegabytes: number): Promise<Uint8Array> {
  try {
    const status = await stat(path);
    if (status.isCharacterDevice() || status.isBlockDevice()) throw new Error('it is a device');
    if (status.size > limitMegabytes * 2 ** 20) throw new Error(`it is larger than the limit of ${limitMegabytes} MB`);
    if (recorded && recorded.size < MOST_RECORDED) recorded.add(path);
    return await readFile(path);
  } catch (error) {
    throw fileError(path, 'read', error);
  }
}

/** Writes a file whole or not at all, making its folder if need be. Any failure names the file and the cause. */
export async function writeUserFile(path: string, data: Uint8Array | string | AsyncIterable<string>): Promise<void> {
  const target = await realpath(path).catch(() => path);
  const existing = await stat(target).catch(() => undefined);
  // The global is loaded at first use; importing node:crypto would slow every app's start.
  const partial = `${target}.${crypto.randomUUID().slice(0, 8)}.partial`;
  try {
    // Renaming would replace a pipe or a device such as /dev/stdout.
    if (existing && !existing.isFile()) return await writeFile(target, data);
    await mkdir(dirname(target), { recursive: true });
    await writeFile(partial, data, { mode: existing?.mode, flush: true });
    await rename(partial, target);
  } catch (error) {
    await rm(partial, { force: true }).catch(() => {});
    throw fileError(path, 'written', error);
  }
}
