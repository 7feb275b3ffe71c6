import type { Rect, Size } from '@blitkit/core';
import { clamp } from '@blitkit/core';
import type { Bitmap } from '@blitkit/scene';

type Tap = readonly [source: number, weight: number];

/** For each pixel of the result along one axis, the source pixels that it is made of. */
function tapsAlong(start: number, length: number, limit: number, count: number, smooth: boolean): Tap[][] {
  const step = length / count;
  // A tent as wide as a step averages when shrinking, and interpolates when enlarging.
  const reach = Math.max(1, step);
  return Array.from({ length: count }, (_, index) => {
    const centre = start + (index + 0.5) * step;
    if (!smooth) return [[clamp(Math.floor(centre), 0, limit - 1), 1]];
    const taps: Tap[] = [];
    for (let at = Math.max(0, Math.floor(centre - reach)); at < Math.min(limit, centre + reach); at++) {
      const weight = 1 - Math.abs(at + 0.5 - centre) / reach;
      if (weight > 0) taps.push([at, weight]);
    }
    return taps;
  });
}

/** A part of a bitmap, whose edges may be fractions, at another size. */
export function resample(source: Bitmap, part: Rect, { width, height }: Size, smooth: boolean): Bitmap {
  const columns = tapsAlong(part.x, part.width, source.width, width, smooth);
  const rows = tapsAlong(part.y, part.height, source.height, height, smooth);
  const rgba = new Uint8ClampedArray(width * height * 4);
  for (const [y, rowTaps] of rows.entries())
    for (const [x, columnTaps] of columns.entries()) {
      let [red, green, blue, alpha, total] = [0, 0, 0, 0, 0];
      for (const [row, rowWeight] of rowTaps)
        for (const [column, columnWeight] of columnTaps) {
          const at = (row * source.width + column) * 4;
          // Weighted by alpha, so that the colour of clear pixels does not bleed into edges.
          const ink = rowWeight * columnWeight * source.rgba[at + 3];
          red += ink * source.rgba[at];
          green += ink * source.rgba[at + 1];
          blue += ink * source.rgba[at + 2];
          alpha += ink;
          total += rowWeight * columnWeight;
        }
      if (alpha > 0) rgba.set([red / alpha, green / alpha, blue / alpha, alpha / total], (y * width + x) * 4);
    }
  return { width, height, rgba };
}
