import { enclose, intersect, NOWHERE, type Rect, rect } from '@blitkit/core';
import type { Font, Glyph } from '@blitkit/fonts';

/** Where a glyph has ink, from the pen and the top of the line. */
export interface Ink {
  readonly box: Rect;
  /** Whether any of it is partial coverage. */
  readonly smooth: boolean;
  /** Level stretches of equal coverage: x, y, length and coverage of each in turn. */
  readonly runs: Int32Array;
}

const inks = new WeakMap<Glyph, Ink>();
const digitCells = new WeakMap<Font, ReadonlyMap<Ink, Rect>>();

function findInk({ left, top, width, height, coverage }: Glyph): Ink {
  const runs: number[] = [];
  let box = NOWHERE;
  let smooth = false;
  for (let y = 0; y < height; y++)
    for (let x = 0, end = 1; x < width; x = end++) {
      const amount = coverage[y * width + x];
      while (end < width && coverage[y * width + end] === amount) end++;
      if (amount === 0) continue;
      runs.push(left + x, top + y, end - x, amount);
      box = enclose(box, rect(left + x, top + y, end - x, 1));
      smooth ||= amount !== 255;
    }
  return { box, smooth, runs: Int32Array.from(runs) };
}

export function inkOf(glyph: Glyph): Ink {
  let ink = inks.get(glyph);
  if (!ink) {
    ink = findInk(glyph);
    inks.set(glyph, ink);
  }
  return ink;
}

function findDigitCells(font: Font): Map<Ink, Rect> {
  const digits = [...'0123456789'].map((digit) => font.glyph(digit.charCodeAt(0)));
  const shared = digits.map((digit) => inkOf(digit).box).reduce(enclose);
  return new Map(
    digits.map((digit) => {
      const ink = inkOf(digit);
      return [ink, enclose(ink.box, intersect(shared, rect(0, shared.y, digit.advance, shared.height)))];
    }),
  );
}

/** The area to keep for a glyph. Digits share one, so that a single copy both erases the old digit and draws the new. */
export function spriteBoxOf(font: Font, ink: Ink): Rect {
  let cells = digitCells.get(font);
  if (!cells) {
    cells = findDigitCells(font);
    digitCells.set(font, cells);
  }
  return cells.get(ink) ?? ink.box;
}
