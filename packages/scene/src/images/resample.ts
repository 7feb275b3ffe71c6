import { clamp, type Rect, rect, type Size } from '@blitkit/core';
import type { Bitmap } from './bitmap.ts';

/** The source pixels that one pixel of the result is made of, along one axis. */
interface Taps {
  readonly first: number;
  readonly weights: readonly number[];
}

function tapsAt(centre: number, step: number, limit: number, smooth: boolean): Taps {
  if (!smooth) return { first: clamp(Math.floor(centre), 0, limit - 1), weights: [1] };
  // A tent as wide as a step averages when shrinking, and interpolates when enlarging.
  const reach = Math.max(1, step);
  const first = Math.max(0, Math.floor(centre - reach));
  const weights: number[] = [];
  for (let at = first; at < Math.min(limit, centre + reach); at++)
    weights.push(Math.max(0, 1 - Math.abs(at + 0.5 - centre) / reach));
  return { first, weights };
}

/** A part of a bitmap, whose edges may be fractions, at another size. Only `window` of the result is made. */
export function resample(
  source: Bitmap,
  part: Rect,
  size: Size,
  smooth: boolean,
  window: Rect = rect(0, 0, size.width, size.height),
): Bitmap {
  const { width, height } = window;
  const [stepX, stepY] = [part.width / size.width, part.height / size.height];
  const columns = Array.from({ length: width }, (_, x) =>
    tapsAt(part.x + (window.x + x + 0.5) * stepX, stepX, source.width, smooth),
  );
  const from = source.rgba;
  const rgba = new Uint8ClampedArray(width * height * 4);
  for (let y = 0, to = 0; y < height; y++) {
    const rows = tapsAt(part.y + (window.y + y + 0.5) * stepY, stepY, source.height, smooth);
    for (const { first, weights } of columns) {
      let [red, green, blue, alpha, total] = [0, 0, 0, 0, 0];
      for (let row = 0; row < rows.weights.length; row++)
        for (let i = 0, at = ((rows.first + row) * source.width + first) * 4; i < weights.length; i++, at += 4) {
          const weight = rows.weights[row] * weights[i];
          // Weighted by alpha, so that the colour of clear pixels does not bleed into edges.
          const ink = weight * from[at + 3];
          red += ink * from[at];
          green += ink * from[at + 1];
          blue += ink * from[at + 2];
          alpha += ink;
          total += weight;
        }
      if (alpha > 0) {
        rgba[to] = red / alpha;
        rgba[to + 1] = green / alpha;
        rgba[to + 2] = blue / alpha;
        rgba[to + 3] = alpha / total;
      }
      to += 4;
    }
  }
  return { width, height, rgba };
}
