import { enclose, intersect, NOWHERE, type Rect, rect } from '@blitkit/core';
import type { Font, Glyph } from '@blitkit/fonts';
import type { Mask } from '../../images/bitmap.ts';

/** Where a glyph has ink, from the pen and the top of the line. */
export interface Ink {
  readonly box: Rect;
  /** Whether any of it is partial coverage. */
  readonly smooth: boolean;
  /** The coverage inside the box. */
  readonly mask: Mask;
}

const inks = new WeakMap<Glyph, Ink>();
const digitCells = new WeakMap<Font, ReadonlyMap<Ink, Rect>>();

function findInk({ left, top, width, height, coverage }: Glyph): Ink {
  let [first, end, firstRow, endRow] = [width, 0, height, 0];
  let smooth = false;
  for (let y = 0; y < height; y++)
    for (let x = 0; x < width; x++) {
      const amount = coverage[y * width + x];
      if (!amount) continue;
      first = Math.min(first, x);
      end = Math.max(end, x + 1);
      firstRow = Math.min(firstRow, y);
      endRow = y + 1;
      smooth ||= amount !== 255;
    }
  const box = end === 0 ? NOWHERE : rect(left + first, top + firstRow, end - first, endRow - firstRow);
  const inside = new Uint8Array(box.width * box.height);
  for (let y = 0; y < box.height; y++)
    for (let x = 0; x < box.width; x++) inside[y * box.width + x] = coverage[(firstRow + y) * width + first + x];
  return { box, smooth, mask: { width: box.width, height: box.height, coverage: inside } };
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

/** The area to keep for each digit. They share one, so that a single copy both erases the old digit and draws the new. */
export function digitCellsOf(font: Font): ReadonlyMap<Ink, Rect> {
  let cells = digitCells.get(font);
  if (!cells) {
    cells = findDigitCells(font);
    digitCells.set(font, cells);
  }
  return cells;
}
