import { readdir } from 'node:fs/promises';
import { format, parse } from 'node:path';
import { readUserFile } from '../files/user-files.ts';
import type { Font } from './font.ts';
import { FONT_LIMITS } from './limits.ts';
import { parsePbm } from './pbm.ts';
import { parseIndex } from './pfi/parse-index.ts';
import { PfiFont } from './pfi/pfi-font.ts';

export interface LoadFontOptions {
  readonly size?: number;
  readonly antialias?: boolean;
}

async function siblingPath(path: string, extension: string): Promise<string> {
  const { dir, name } = parse(path);
  const wanted = name + extension;
  const files = await readdir(dir || '.').catch((): string[] => []);
  const base = files.includes(wanted) ? wanted : files.find((file) => file.toLowerCase() === wanted.toLowerCase());
  return format({ dir, base: base ?? wanted });
}

/** Reads a font file. */
export async function loadFont(path: string, _options: LoadFontOptions = {}): Promise<Font> {
  const index = parseIndex(await readUserFile(path, FONT_LIMITS.fileMegabytes), path);
  const imagePath = await siblingPath(path, '.pbm');
  return new PfiFont(index, parsePbm(await readUserFile(imagePath, FONT_LIMITS.fileMegabytes), imagePath));
}
