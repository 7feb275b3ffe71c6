import { BlitkitError } from '@blitkit/core';
import { encodePbm } from '../bitmap/pbm.ts';
import type { Font, Glyph } from '../model/font.ts';
import { FONT_LIMITS } from '../model/limits.ts';
import { quote, unicodeName } from '../model/messages.ts';
import { REPLACEMENT_CHARACTER } from '../model/placeholders.ts';
import { cellsFromGlyphs } from './cells-from-glyphs.ts';
import { encodeIndex } from './encode-index.ts';
import { type Cell, packCells } from './pack-cells.ts';
import { LARGEST_BINARY_VALUE, LARGEST_CODE, type PfiIndex } from './pfi-index.ts';

/** What goes into a PFI pair. */
export interface PfiOptions {
  /** By default, all that the font has up to U+FFFF. The placeholder is always included. */
  readonly codePoints?: Iterable<number>;
  /** A binary (F4) or text (F1) index. By default binary, unless Epson's library needs text for this font. */
  readonly binary?: boolean;
  /** 1 to 13 ASCII characters. By default, the start of the font's name. */
  readonly name?: string;
  /** Called after each glyph is drawn. */
  readonly onProgress?: (done: number, total: number) => void;
}

/** The two files of a font in Epson's format. */
export interface PfiPair {
  /** The `.pfi` file. */
  readonly index: Uint8Array;
  /** The `.pbm` file. */
  readonly image: Uint8Array;
  /** What the format made different from the font, in words for the user. */
  readonly notes: readonly string[];
}

// Epson's library, as its Sming port shows, keeps a cell's sides in a byte each and the name in 14 bytes.
const LARGEST_CELL_SIDE = 255;
const LONGEST_NAME = 13;
/** No font has a glyph here: it is a noncharacter. */
const MISSING = 0x10ffff;

function chooseName(font: Font, name: string | undefined): string {
  if (name === undefined)
    return (
      font.name
        .replace(/[^ -~]|#/g, '')
        .trim()
        .slice(0, LONGEST_NAME)
        .trim() || 'Font'
    );
  if (name.length <= LONGEST_NAME && /^(?![# ])[ -~]+$/.test(name)) return name;
  throw new BlitkitError(
    `the name ${quote(name)} must be 1 to ${LONGEST_NAME} ASCII characters, and not start with # or a space`,
  );
}

function chooseGlyphs(font: Font, { codePoints: wanted, onProgress }: PfiOptions, notes: string[]): Map<number, Glyph> {
  const all = [...new Set(wanted ?? font.codePoints?.())].sort((a, b) => a - b);
  const absent = all.find((code) => !font.has(code));
  if (absent !== undefined) throw new BlitkitError(`${font.name}: it has no glyph for ${unicodeName(absent)}`);
  const codes = all.filter((code) => code <= LARGEST_CODE);
  if (codes.length < all.length) {
    if (wanted || codes.length === 0)
      throw new BlitkitError(
        `${font.name}: ${unicodeName(all[codes.length])} is above U+FFFF, the last code of a PFI font`,
      );
    notes.push(`${all.length - codes.length} glyphs above U+FFFF, the last code of a PFI font, are left out`);
  }
  if (codes.length === 0) throw new BlitkitError(`${font.name}: there are no characters to convert`);
  const placeholder = font.glyph(font.has(REPLACEMENT_CHARACTER) ? REPLACEMENT_CHARACTER : MISSING);
  const glyphs = new Map([[REPLACEMENT_CHARACTER, placeholder]]);
  codes.forEach((code, i) => {
    glyphs.set(code, font.glyph(code));
    onProgress?.(i + 1, codes.length);
  });
  return glyphs;
}

function toCells(
  font: Font,
  glyphs: ReadonlyMap<number, Glyph>,
  notes: string[],
): { cells: readonly Cell[]; height: number } {
  let pixels = 0;
  const { cells, height, widened } = cellsFromGlyphs(glyphs, font.height, (code, width, lineHeight) => {
    if (Math.max(width, lineHeight) > LARGEST_CELL_SIDE)
      throw new BlitkitError(
        `${font.name}: ${unicodeName(code)} needs a ${width}x${lineHeight} cell, ` +
          `and Epson's library takes at most ${LARGEST_CELL_SIDE} pixels a side`,
      );
    pixels += width * lineHeight;
    if (pixels > FONT_LIMITS.glyphPixels)
      throw new BlitkitError(
        `${font.name}: the glyphs together are over the limit of ${FONT_LIMITS.glyphPixels} pixels`,
      );
  });
  if (height > font.height) notes.push(`the line grew from ${font.height} to ${height} pixels to hold all ink`);
  if (widened > 0) notes.push(`ink overhangs in ${widened} of the glyphs, so their cells are wider`);
  return { cells, height };
}

/** Why Epson's library needs a text index for this font, if it does. */
function reasonForText({ records }: PfiIndex): string | undefined {
  if (records.some(({ origin }) => origin && Math.max(origin.x, origin.y) > LARGEST_BINARY_VALUE))
    return `a binary one holds no position above ${LARGEST_BINARY_VALUE}`;
  // The Sming port shifts a code's high byte by 9 bits. The placeholder is found by its place, so it does not suffer.
  if (records.slice(1).some(({ code }) => code > 0xff))
    return "Epson's library may misread codes above FF in a binary one";
  return undefined;
}

/** Turns any font into a PFI pair, which is 1-bit and has no kerning. Throws if a limit of the format is passed. */
export function convertToPfi(font: Font, options: PfiOptions = {}): PfiPair {
  const notes: string[] = [];
  const name = chooseName(font, options.name);
  const { cells, height } = toCells(font, chooseGlyphs(font, options, notes), notes);
  const { index, image } = packCells(name, height, cells);
  const reason = reasonForText(index);
  const binary = options.binary ?? reason === undefined;
  if (reason && options.binary !== false)
    notes.push(`the index ${binary ? 'had better be' : 'is'} text (F1): ${reason}`);
  return { index: encodeIndex(index, binary), image: encodePbm(image), notes };
}
