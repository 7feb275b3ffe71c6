import type { Rect } from '@blitkit/core';
import type { Bitmap, Mask } from '../images/bitmap.ts';
import { cornersOf, extentOf, pixelsAround } from './extent.ts';
import type { Shader } from './gradient.ts';
import type { Matrix } from './matrix.ts';

/** What lies beyond a bitmap's edge: nothing, more of its edge, or the bitmap again. */
export type Beyond = 'clear' | 'edge' | 'repeat';

/** The pixels that a picture touches after a transform. Blending reaches half a pixel past its edge. */
export function sampledBounds({ x, y, width, height }: Rect, matrix: Matrix): Rect {
  const exact = matrix.every(Number.isInteger) && Math.abs(matrix[0]) + Math.abs(matrix[1]) === 1;
  const rim = exact ? 0 : 0.5;
  const reach = { x: x - rim, y: y - rim, width: width + 2 * rim, height: height + 2 * rim };
  return pixelsAround(extentOf([cornersOf(reach, matrix)]));
}

/**
 * Shades by blending the four nearest pixels of a bitmap. `inverse` takes the screen to the bitmap's space, in which
 * the bitmap's corner lies at `left, top`.
 */
export function bitmapShader(bitmap: Bitmap, inverse: Matrix, beyond: Beyond, left = 0, top = 0): Shader {
  const { width, height, rgba } = bitmap;
  const [a, b, c, d, e, f] = inverse;
  const inside = (at: number, size: number): number => {
    if (at >= 0 && at < size) return at;
    if (beyond === 'clear') return -1;
    return beyond === 'repeat' ? ((at % size) + size) % size : at < 0 ? 0 : size - 1;
  };
  return (x, y) => {
    const u = a * (x + 0.5) + c * (y + 0.5) + e - 0.5;
    const v = b * (x + 0.5) + d * (y + 0.5) + f - 0.5;
    const firstColumn = Math.floor(u);
    const firstRow = Math.floor(v);
    let [red, green, blue, alpha] = [0, 0, 0, 0];
    for (let corner = 0; corner < 4; corner++) {
      const column = inside(firstColumn + (corner & 1) - left, width);
      const row = inside(firstRow + (corner >> 1) - top, height);
      if (column < 0 || row < 0) continue;
      const at = (row * width + column) * 4;
      // Weighted by alpha, so that the colour of clear pixels does not bleed into edges.
      const ink =
        (corner & 1 ? u - firstColumn : 1 - u + firstColumn) *
        (corner >> 1 ? v - firstRow : 1 - v + firstRow) *
        rgba[at + 3];
      red += ink * rgba[at];
      green += ink * rgba[at + 1];
      blue += ink * rgba[at + 2];
      alpha += ink;
    }
    if (!(alpha > 0)) return 0;
    const rgb = (Math.round(red / alpha) << 16) | (Math.round(green / alpha) << 8) | Math.round(blue / alpha);
    return (Math.round(alpha) << 24) | rgb;
  };
}

/** The coverage of an area by a mask. `inverse` takes the screen to the mask's pixels. */
export function sampleMask({ width, height, coverage }: Mask, inverse: Matrix, area: Rect): Uint8Array {
  const [a, b, c, d, e, f] = inverse;
  const at = (column: number, row: number): number =>
    column >= 0 && column < width && row >= 0 && row < height ? coverage[row * width + column] : 0;
  const sampled = new Uint8Array(area.width * area.height);
  for (let y = area.y, to = 0; y < area.y + area.height; y++)
    for (let x = area.x; x < area.x + area.width; x++) {
      const u = a * (x + 0.5) + c * (y + 0.5) + e - 0.5;
      const v = b * (x + 0.5) + d * (y + 0.5) + f - 0.5;
      const column = Math.floor(u);
      const row = Math.floor(v);
      const upper = at(column, row) * (1 - u + column) + at(column + 1, row) * (u - column);
      const lower = at(column, row + 1) * (1 - u + column) + at(column + 1, row + 1) * (u - column);
      sampled[to++] = Math.round(upper * (1 - v + row) + lower * (v - row));
    }
  return sampled;
}
