import type { Batch } from '../../chip/batch.ts';
import { ENCODE, mix } from './colors.ts';
import type { DrawTarget } from './draw-target.ts';
import { fill } from './fill.ts';

const THIRDS: readonly number[] = [0xff0000, 0x00ff00, 0x0000ff];
const BARS: readonly number[] = [0xffffff, 0xffff00, 0x00ffff, 0x00ff00, 0xff00ff, 0xff0000, 0x0000ff, 0x000000];

interface Band {
  readonly start: number;
  readonly length: number;
  readonly rgb: number;
}

/** Equal bands. The last takes the pixels that are left over. */
function bands(colors: readonly number[], total: number, percent: number): Band[] {
  const length = Math.floor(total / colors.length);
  const level = Math.floor((255 * percent) / 100);
  return colors.map((color, i) => ({
    start: i * length,
    length: i === colors.length - 1 ? total - i * length : length,
    rgb: mix(0, color, level),
  }));
}

function gradient({ start, length, rgb }: Band): Band[] {
  return Array.from({ length }, (_, i) => ({
    start: start + i,
    length: 1,
    rgb: mix(0, rgb, Math.floor((255 * i) / length)),
  }));
}

function fillRows(batch: Batch, target: DrawTarget, rows: readonly Band[]): void {
  const encode = ENCODE[target.bytesPerPixel];
  let y = 0;
  // A narrow format gives neighbouring rows of a gradient one value, and one fill does for them.
  for (const [i, { start, length, rgb }] of rows.entries()) {
    if (i + 1 < rows.length && encode(rows[i + 1].rgb) === encode(rgb)) continue;
    fill(batch, target, { ...target.bounds, y, height: start + length - y }, encode(rgb));
    y = start + length;
  }
}

/** Epson's pattern numbers are places in this list. */
export const PATTERNS: readonly ((batch: Batch, target: DrawTarget, percent: number) => void)[] = [
  (batch, target, percent): void => fillRows(batch, target, bands(THIRDS, target.bounds.height, percent)),
  (batch, target): void => fillRows(batch, target, bands(THIRDS, target.bounds.height, 100).flatMap(gradient)),
  (batch, target, percent): void => {
    for (const { start, length, rgb } of bands(BARS, target.bounds.width, percent))
      fill(batch, target, { ...target.bounds, x: start, width: length }, ENCODE[target.bytesPerPixel](rgb));
  },
];
