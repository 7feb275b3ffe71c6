import type { Rect } from '@blitkit/core';
import type { Batch } from '../../chip/batch.ts';
import { writePixels } from './bursts.ts';
import type { DrawTarget } from './draw-target.ts';
import { fill } from './fill.ts';

function packBits(pixels: Uint32Array, foreground: number): Uint8Array {
  const bits = new Uint8Array(Math.ceil(pixels.length / 8));
  for (let i = 0; i < pixels.length; i++) if (pixels[i] === foreground) bits[i >> 3] |= 1 << (i & 7);
  return bits;
}

/** The last row of text is mostly background: fill it and write the few descenders, if that beats one burst. */
function paintRow(batch: Batch, target: DrawTarget, row: Rect, pixels: Uint32Array, background: number): void {
  const runs: Rect[] = [];
  for (let start = 0, end = 1; start < row.width; start = end++) {
    while (pixels[end] === pixels[start]) end++;
    if (pixels[start] !== background) runs.push({ ...row, x: row.x + start, width: end - start });
  }
  const cost = runs.reduce((sum, run) => sum + target.burstCost(run), target.blitCost);
  if (target.blitter.fill && cost < target.burstCost(row)) {
    fill(batch, target, row, background);
    for (const run of runs) fill(batch, target, run, pixels[run.x - row.x]);
  } else writePixels(batch, target, row, pixels);
}

/**
 * Colour expansion reads its bits from video memory, and any byte outside the area may be the user's. So the bits
 * pass through the area's own last row, which is painted last.
 */
function expand(batch: Batch, target: DrawTarget, area: Rect, pixels: Uint32Array, foreground: number): void {
  const { x, width } = area;
  const lastRow = { x, y: area.y + area.height - 1, width, height: 1 };
  const source = target.addressOf(lastRow);
  const rowsAtOnce = 8 * target.bytesPerPixel;
  for (let row = 0; row < area.height - 1; row += rowsAtOnce) {
    const band = { x, y: area.y + row, width, height: Math.min(rowsAtOnce, area.height - 1 - row) };
    batch.writeMemory(source, packBits(pixels.subarray(row * width, (row + band.height) * width), foreground));
    batch.blit({ kind: 'expand', ...target.blitInto(band), source, foreground, background: pixels[0] });
  }
  paintRow(batch, target, lastRow, pixels.subarray(-width), pixels[0]);
}

function expansionCost(target: DrawTarget, { width, height }: Rect): number {
  const bands = Math.ceil((height - 1) / (8 * target.bytesPerPixel));
  const oneBurst = target.burstCost({ width: 0, height: 1 });
  return bands * (target.blitCost + oneBurst) + (width * (height - 1)) / 8 + target.burstCost({ width, height: 1 });
}

/** Gives an area inside the window these raw pixel values: by a fill, by colour expansion, or by bursts. */
export function paint(batch: Batch, target: DrawTarget, area: Rect, pixels: Uint32Array): void {
  const [first] = pixels;
  const second = pixels.find((pixel) => pixel !== first);
  if (second === undefined) fill(batch, target, area, first);
  else if (
    target.blitter.expand &&
    expansionCost(target, area) < target.burstCost(area) &&
    pixels.every((pixel) => pixel === first || pixel === second)
  )
    expand(batch, target, area, pixels, second);
  else writePixels(batch, target, area, pixels);
}
