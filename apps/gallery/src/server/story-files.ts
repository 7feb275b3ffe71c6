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

async function walk(folder: string): Promise<string[]> {
  // A folder that cannot be read, or has just gone, holds no stories.
  const entries = await readdir(folder, { withFileTypes: true }).catch(() => []);
  const found = entries
    .filter(({ name }) => name !== 'node_modules' && !name.startsWith('.'))
    .map((entry) => {
      const path = join(folder, entry.name);
      if (entry.isDirectory()) return walk(path);
      return STORY_FILE.test(entry.name) ? [path] : [];
    });
  return (await Promise.all(found)).flat().sort();
}

export async function findStoryFiles(folders: readonly string[]): Promise<FoundFile[]> {
  const paths = await Promise.all(folders.map(walk));
  return paths.flatMap((inFolder, folder) =>
    inFolder.map((path) => ({
      absolutePath: normalizePath(path),
      path: normalizePath(relative(folders[folder], path)),
      folder,
    })),
  );
}
