import type { Glyph } from '../model/font.ts';
import type { Cell } from './pack-cells.ts';

export interface CellSet {
  readonly cells: readonly Cell[];
  readonly height: number;
  /** How many cells are wider than their glyph's advance. */
  readonly widened: number;
}

/** A glyph's ink, from the pen and the top of the line. `right` and `bottom` lie just outside it. */
interface InkBounds {
  readonly left: number;
  readonly right: number;
  readonly top: number;
  readonly bottom: number;
}

function forEachInkPixel(glyph: Glyph, visit: (x: number, y: number) => void): void {
  glyph.coverage.forEach((ink, i) => {
    if (ink > 127) visit(glyph.left + (i % glyph.width), glyph.top + Math.floor(i / glyph.width));
  });
}

function inkBounds(glyph: Glyph): InkBounds {
  let bounds: InkBounds | undefined;
  forEachInkPixel(glyph, (x, y) => {
    const { left = x, right = x, top = y } = bounds ?? {};
    bounds = { left: Math.min(left, x), right: Math.max(right, x + 1), top, bottom: y + 1 };
  });
  return bounds ?? { left: 0, right: 0, top: 0, bottom: 0 };
}

/** The part of the pen's line that becomes the cell. In a fixed-width font ink slides inwards rather than widen it. */
function cellColumns(advance: number, ink: InkBounds, fixed: boolean): { start: number; width: number } {
  if (fixed && ink.right - ink.left <= advance)
    return { start: ink.left < 0 ? ink.left : Math.max(0, ink.right - advance), width: advance };
  const start = Math.min(0, ink.left);
  return { start, width: Math.max(advance, ink.right) - start };
}

/** A PFI cell cannot overhang, so cells and the line grow until all ink is inside. Grey of half or more is ink. */
export function cellsFromGlyphs(
  glyphs: ReadonlyMap<number, Glyph>,
  lineHeight: number,
  checkSize: (code: number, width: number, height: number) => void,
): CellSet {
  const inked = [...glyphs].map(([code, glyph]) => ({ code, glyph, ink: inkBounds(glyph) }));
  const top = inked.reduce((least, { ink }) => Math.min(least, ink.top), 0);
  const height = inked.reduce((most, { ink }) => Math.max(most, ink.bottom), lineHeight) - top;
  const fixed = new Set(inked.map(({ glyph }) => glyph.advance).filter((advance) => advance > 0)).size === 1;
  let widened = 0;
  const cells = inked.map(({ code, glyph, ink }): Cell => {
    const { start, width } = cellColumns(glyph.advance, ink, fixed);
    checkSize(code, width, height);
    if (width > glyph.advance) widened++;
    const coverage = new Uint8Array(width * height);
    forEachInkPixel(glyph, (x, y) => {
      coverage[(y - top) * width + x - start] = 255;
    });
    return { code, width, coverage };
  });
  return { cells, height, widened };
}
