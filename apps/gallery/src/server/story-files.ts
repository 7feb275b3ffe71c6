import { readdir, realpath, stat } from 'node:fs/promises';
import { join, relative } from 'node:path';
import { BlitkitError } from '@blitkit/core';
import { normalizePath } from 'vite';

export const STORY_FILE = /\.stories\.(tsx|ts|jsx)$/;

export interface FoundFile {
  readonly absolutePath: string;
  /** From its folder. */
  readonly path: string;
  /** Which of the folders holds it. */
  readonly folder: number;
}

/** A folder's real path, which is the one that Vite reports changes by. */
export async function resolveFolder(folder: string): Promise<string> {
  const status = await stat(folder).catch(() => undefined);
  if (!status) throw new BlitkitError(`${folder}: no such folder`);
  if (!status.isDirectory()) throw new BlitkitError(`${folder}: not a folder; give the folder that holds the stories`);
  return realpath(folder);
}

/** Follows links, but goes into no folder twice. Gives each story file's path as it is reached, and its real one. */
async function walk(folder: string, seen: Set<string>): Promise<[string, string][]> {
  const real = await realpath(folder).catch(() => folder);
  if (seen.has(real)) return [];
  seen.add(real);
  // A folder that cannot be read, or has just gone, holds no stories.
  const all = await readdir(folder, { withFileTypes: true }).catch(() => []);
  const entries = all.filter(({ name }) => name !== 'node_modules' && !name.startsWith('.'));
  const found: [string, string][] = [];
  // Links come last, so that a folder beside its link keeps its own name.
  for (const entry of entries.toSorted((a, b) => Number(a.isSymbolicLink()) - Number(b.isSymbolicLink()))) {
    const path = join(folder, entry.name);
    const status = entry.isSymbolicLink() ? await stat(path).catch(() => undefined) : entry;
    if (status?.isDirectory()) found.push(...(await walk(path, seen)));
    else if (STORY_FILE.test(entry.name)) found.push([path, await realpath(path).catch(() => path)]);
  }
  return found;
}

/** The story files, and the real paths of the folders that were searched. */
export async function searchFolders(folders: readonly string[]): Promise<{ files: FoundFile[]; searched: string[] }> {
  const seen = folders.map(() => new Set<string>());
  const paths = await Promise.all(folders.map((folder, index) => walk(folder, seen[index])));
  const files = paths.flatMap((inFolder, folder) =>
    inFolder.sort().map(([path, real]) => ({
      absolutePath: normalizePath(real),
      path: normalizePath(relative(folders[folder], path)),
      folder,
    })),
  );
  return { files, searched: seen.flatMap((some) => [...some]) };
}

export async function findStoryFiles(folders: readonly string[]): Promise<FoundFile[]> {
  return (await searchFolders(folders)).files;
}
