import { readdir } from 'node:fs/promises';
import { extname, format, parse } from 'node:path';
import { fileURLToPath } from 'node:url';
import { BlitkitError } from '@blitkit/core';
import { readUserFile } from '@blitkit/core/node';
import { parseBdfFont } from './bdf/bdf-font.ts';
import { isBdfFont } from './bdf/bdf-lines.ts';
import { parsePbm } from './bitmap/pbm.ts';
import type { Font } from './model/font.ts';
import { FONT_LIMITS } from './model/limits.ts';
import { type OutlineFontOptions, openOutlineFont } from './outline/outline-font.ts';
import { isPfiIndex, parseIndex } from './pfi/parse-index.ts';
import { PfiFont } from './pfi/pfi-font.ts';
import { isOutlineFont } from './sfnt/container.ts';

/** An outline font needs `size`. A PFI or BDF font has one size and 1-bit glyphs, and ignores all of these. */
export type LoadFontOptions = Partial<Omit<OutlineFontOptions, 'source'>>;

type FontFormat = 'outline' | 'pfi' | 'bdf';

function formatOf(bytes: Uint8Array, path: string): FontFormat {
  if (isOutlineFont(bytes)) return 'outline';
  if (isPfiIndex(bytes)) return 'pfi';
  if (isBdfFont(bytes)) return 'bdf';
  // The reader that the extension names can say best what is wrong.
  const extension = extname(path).slice(1).toLowerCase();
  if (extension === 'pfi' || extension === 'bdf') return extension;
  if (/^(ttf|ttc|otf|woff2?)$/.test(extension)) return 'outline';
  if (extension === 'pbm') throw new BlitkitError(`${path}: this is a font's image; give the .pfi index beside it`);
  throw new BlitkitError(`${path}: not a PFI, BDF, TTF, OTF, WOFF or WOFF2 font`);
}

/** The `.pbm` beside an index. Files from Windows differ in case, so that counts only when several match. */
async function imageBeside(indexPath: string): Promise<string> {
  const { dir, name } = parse(indexPath);
  const wanted = `${name}.pbm`;
  const files = await readdir(dir || '.').catch((): string[] => []);
  const alike = files.filter((file) => file.toLowerCase() === wanted.toLowerCase());
  const base = alike.find((file) => file === wanted) ?? alike.find((file) => file.startsWith(name)) ?? alike[0];
  return format({ dir, base: base ?? wanted });
}

/** Reads a PFI index with the `.pbm` beside it, or a BDF, TTF, OTF, WOFF or WOFF2 file. Its content tells which. */
export async function loadFont(file: string | URL, options: LoadFontOptions = {}): Promise<Font> {
  const path = typeof file === 'string' ? file : fileURLToPath(file);
  const bytes = await readUserFile(path, FONT_LIMITS.fileMegabytes);
  const fontFormat = formatOf(bytes, path);
  if (fontFormat === 'bdf') return parseBdfFont(bytes, path);
  if (fontFormat === 'pfi') {
    const index = parseIndex(bytes, path);
    const imagePath = await imageBeside(path);
    return new PfiFont(index, parsePbm(await readUserFile(imagePath, FONT_LIMITS.fileMegabytes), imagePath));
  }
  return openOutlineFont(bytes, { ...options, source: path });
}
