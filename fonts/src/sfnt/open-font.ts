import { describeValue } from '@blitkit/core';
import type { Font as FontkitFont } from 'fontkit/core';
import { loadFontkit } from '#font-platform';
import { UnusableFont } from './tables.ts';

/** Which of a file's designs to use. */
export interface FaceOptions {
  /** A font of a collection, by its place from 0 or its name. By default the first regular one. */
  readonly face?: number | string;
  /** For a variable font, from 1 to 1000 as in CSS, and held to the font's range. Default 400, which is Regular. */
  readonly weight?: number;
}

/** A font as fontkit reads it, and how a shaper finds the same design in the file. */
export interface OpenedFont {
  readonly font: FontkitFont;
  readonly index: number;
  /** Absent unless the font varies in weight. */
  readonly weight?: number;
}

const REGULAR = 400;
const BITMAP_TABLES = ['EBDT', 'CBDT', 'bdat', 'sbix'];
const MOST_NAMES = 12;

function isRegular(font: FontkitFont): boolean {
  const style: FontkitFont['OS/2'] | undefined = font['OS/2'];
  return style?.usWeightClass === REGULAR && !style.fsSelection.italic && !style.fsSelection.bold;
}

function chooseFace(fonts: readonly FontkitFont[], face: FaceOptions['face']): number {
  if (face === undefined) return Math.max(0, fonts.findIndex(isRegular));
  const index = fonts.findIndex((font, at) => [at, font.fullName, font.postscriptName].includes(face));
  if (index >= 0) return index;
  const names = fonts.slice(0, MOST_NAMES).map((font, at) => `${at} (${JSON.stringify(font.fullName)})`);
  throw new UnusableFont(
    `it has no face ${describeValue(face)}; use ${names.join(', ')}${fonts.length > MOST_NAMES ? ', ...' : ''}`,
  );
}

function checkTables(font: FontkitFont): void {
  const { tables }: { tables: Partial<Record<string, { length: number }>> } = Reflect.get(font, 'directory');
  const size = (tag: string): number => tables[tag]?.length ?? 0;
  const hasOutlines = size('CFF ') + size('CFF2') > 0 || size('glyf') > 0;
  // Some tools give a bitmap font a token glyf table, with a glyph or two.
  const isToken = size('glyf') > 0 && size('glyf') < 128;
  if (BITMAP_TABLES.some(size) && (!hasOutlines || isToken))
    throw new UnusableFont('it is a bitmap-only font, with no outlines; use a BDF form of it, or a font with outlines');
  const missing = ['head', 'hhea', 'hmtx', 'maxp', 'cmap'].find((table) => !Reflect.get(font, table));
  if (missing) throw new Error(`no usable ${missing} table`);
  if (!hasOutlines) throw new Error('it holds no outlines');
  if (!(font.unitsPerEm >= 16)) throw new Error(`${font.unitsPerEm} units to the em`);
}

/** Opens one design of an unpacked font file. Throws unless it has the tables that drawing needs. */
export function openFont(sfnt: Uint8Array, { face, weight = REGULAR }: FaceOptions): OpenedFont {
  const file = loadFontkit()(sfnt);
  const fonts = 'fonts' in file ? file.fonts : [file];
  const index = chooseFace(fonts, face);
  const font = fonts[index];
  checkTables(font);
  const axis = font.variationAxes.wght;
  // Apple's oldest variable fonts count weight from about 1, not as CSS does.
  if (!axis || axis.max < 10) return { font, index };
  const held = Math.min(axis.max, Math.max(axis.min, weight));
  return { font: held === axis.default ? font : font.getVariation({ wght: held }), index, weight: held };
}
