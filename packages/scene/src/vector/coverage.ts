import { type FillRule, type Polygon, type Rect, scanPolygons } from '@blitkit/core';

/** Coverage is measured in 256ths along a row, and sampled this often down it. */
const SCANS_PER_ROW = 16;
// Scanning in bands bounds the memory that a shape with very many edges takes.
const BAND_ROWS = 32;

/**
 * How much of each pixel of an area lies inside some polygons, from 0 to 255. The sums are whole numbers, so a pixel
 * gets the same value in whatever area it is asked for.
 */
export function coverageOf(polygons: readonly Polygon[], rule: FillRule, area: Rect, antialias = true): Uint8Array {
  const { x, y, width, height } = area;
  const coverage = new Uint8Array(width * height);
  const perPixel = antialias ? SCANS_PER_ROW : 1;
  const stride = width + 2;
  // How much more of each pixel is covered than of its left neighbour.
  const rises = new Int32Array(stride * Math.min(height, BAND_ROWS));
  const placeOf = (at: number): number => {
    const fine = antialias ? Math.round(at * 256) : Math.round(at) * 256;
    return Math.max(0, Math.min(width * 256, fine - x * 256));
  };
  for (let top = 0; top < height; top += BAND_ROWS) {
    const rows = Math.min(BAND_ROWS, height - top);
    const first = (y + top) * perPixel;
    scanPolygons(polygons, rule, { axis: 0, first, count: rows * perPixel, perPixel }, (line, from, to) => {
      const row = Math.floor((line - first) / perPixel) * stride;
      const start = placeOf(from);
      const end = placeOf(to);
      rises[row + (start >> 8)] += 256 - (start & 255);
      rises[row + (start >> 8) + 1] += start & 255;
      rises[row + (end >> 8)] -= 256 - (end & 255);
      rises[row + (end >> 8) + 1] -= end & 255;
    });
    const shift = antialias ? 12 : 8;
    for (let row = 0; row < rows; row++)
      for (let column = 0, sum = 0, to = (top + row) * width; column < width; column++) {
        sum += rises[row * stride + column];
        coverage[to + column] = (sum * 255 + (1 << (shift - 1))) >> shift;
      }
    rises.fill(0);
  }
  return coverage;
}
