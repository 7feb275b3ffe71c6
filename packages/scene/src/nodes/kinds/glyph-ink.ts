import type { Font, Glyph } from 'blitkit/driver';
import { enclose, intersect, NOWHERE, type Rect, rect } from '../../geometry.ts';

/** Where a glyph has ink, from the pen and the top of the line. */
export interface Ink {
  readonly box: Rect;
  /** Whether any of it is partial coverage. */
  readonly smooth: boolean;
}

const inks = new WeakMap<Glyph, Ink>();
const digitCells = new WeakMap<Font, ReadonlyMap<Glyph, Rect>>();

export function inkOf(glyph: Glyph): Ink {
  let ink = inks.get(glyph);
  if (ink) return ink;
  let box = NOWHERE;
  let smooth = false;
  glyph.coverage.forEach((coverage, at) => {
    if (coverage === 0) return;
    box = enclose(box, rect(glyph.left + (at % glyph.width), glyph.top + Math.floor(at / glyph.width), 1, 1));
    smooth ||= coverage !== 255;
  });
  ink = { box, smooth };
  inks.set(glyph, ink);
  return ink;
}

/** The area to keep for a glyph. Digits share one, so that a single copy both erases the old digit and draws the new. */
export function stampOf(font: Font, glyph: Glyph): Rect {
  let cells = digitCells.get(font);
  if (!cells) {
    const digits = [...'0123456789'].map((digit) => font.glyph(digit.charCodeAt(0)));
    const shared = digits.map((digit) => inkOf(digit).box).reduce(enclose);
    const cellOf = (digit: Glyph): Rect =>
      enclose(inkOf(digit).box, intersect(shared, rect(0, shared.y, digit.advance, shared.height)));
    cells = new Map(digits.map((digit) => [digit, cellOf(digit)]));
    digitCells.set(font, cells);
  }
  return cells.get(glyph) ?? inkOf(glyph).box;
}
