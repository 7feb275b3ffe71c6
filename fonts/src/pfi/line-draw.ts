import type { Glyph } from '../model/font.ts';

const FIRST_CODE = 0x80;
const FIRST_BOX_CHARACTER = 0x2500;
const BOX_CHARACTERS = 128;

/** Whether a glyph is a straight line from edge to edge: each pixel equals the one that starts its row, or column. */
function isLine(glyph: Glyph | undefined, horizontal: boolean): boolean {
  if (!glyph?.coverage.includes(255) || !glyph.coverage.includes(0)) return false;
  const { coverage, width } = glyph;
  return coverage.every((ink, i) => ink === coverage[horizontal ? i - (i % width) : i % width]);
}

/**
 * A line-draw font keeps U+2500 to U+257F at codes 80 to FF, and nothing in its index says so. Latin-1, Windows-1252
 * and DOS fonts use the same codes for other things, so it is known by its pictures: 80 is `─` and 82 is `│`.
 */
export function addBoxDrawingAliases(glyphs: Map<number, Glyph>): void {
  if (!isLine(glyphs.get(FIRST_CODE), true) || !isLine(glyphs.get(FIRST_CODE + 2), false)) return;
  for (let i = 0; i < BOX_CHARACTERS; i++) {
    const glyph = glyphs.get(FIRST_CODE + i);
    if (glyph && !glyphs.has(FIRST_BOX_CHARACTER + i)) glyphs.set(FIRST_BOX_CHARACTER + i, glyph);
  }
}
