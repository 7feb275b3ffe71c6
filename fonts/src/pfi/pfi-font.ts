import { BlitkitError } from '@blitkit/core';
import { BitmapFont } from '../bitmap/bitmap-font.ts';
import { type PbmImage, parsePbm } from '../bitmap/pbm.ts';
import type { Font, Glyph } from '../model/font.ts';
import { encodeIndex } from './encode-index.ts';
import { addBoxDrawingAliases } from './line-draw.ts';
import { parseIndex } from './parse-index.ts';
import type { PfiIndex, PfiRecord } from './pfi-index.ts';

/** Pixels of a cell that lie outside the image are blank. */
function cutCell(image: PbmImage, { width, origin }: PfiRecord, height: number): Glyph {
  const coverage = new Uint8Array(width * height);
  if (origin && origin.x < image.width) {
    const columns = Math.min(width, image.width - origin.x);
    for (let row = 0; row < height && origin.y + row < image.height && columns > 0; row++) {
      const start = (origin.y + row) * image.width + origin.x;
      coverage.set(image.coverage.subarray(start, start + columns), row * width);
    }
  }
  return { advance: width, left: 0, top: 0, width, height, coverage };
}

/** The format has no baseline, so take the foot of a character that stands on it. */
function findBaseline(glyphs: ReadonlyMap<number, Glyph>, height: number): number {
  for (const character of 'HEIx10') {
    const glyph = glyphs.get(character.charCodeAt(0));
    const lastInk = glyph?.coverage.lastIndexOf(255) ?? -1;
    if (glyph && lastInk >= 0) return Math.floor(lastInk / glyph.width) + 1;
  }
  return height;
}

export class PfiFont extends BitmapFont {
  readonly #index: PfiIndex;

  constructor(index: PfiIndex, image: PbmImage) {
    const { name, height, records } = index;
    const placeholder = cutCell(image, records[0], height);
    const glyphs = new Map([[records[0].code, placeholder]]);
    for (const record of records) if (!glyphs.has(record.code)) glyphs.set(record.code, cutCell(image, record, height));
    addBoxDrawingAliases(glyphs);
    super({ name, height, baseline: findBaseline(glyphs, height), glyphs, placeholder });
    this.#index = index;
  }

  encodeIndex(binary: boolean): Uint8Array {
    return encodeIndex(this.#index, binary);
  }
}

/**
 * Reads a font in Epson's format: a `.pfi` index, text (F1) or binary (F4), and its `.pbm` image (P4 or P1).
 * Each glyph is its whole cell. `source` names the index in errors.
 */
export function parsePfiFont(index: Uint8Array, image: Uint8Array, source = 'PFI font'): Font {
  return new PfiFont(parseIndex(index, source), parsePbm(image, `${source} (its image)`));
}

/** The index of a built-in or PFI font, binary (F4) or text (F1). It goes with the image that the font came from. */
export function encodePfiIndex(font: Font, binary: boolean): Uint8Array {
  if (font instanceof PfiFont) return font.encodeIndex(binary);
  throw new BlitkitError(`${font.name}: only a built-in or PFI font has an index; "blitkit font convert" makes one`);
}
