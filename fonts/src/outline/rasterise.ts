import { scanPolygons } from '@blitkit/core';
import type { Glyph } from '../model/font.ts';
import { extent, type Polygon, type Vector } from './outline.ts';

/** A glyph's picture, placed from the pen on the baseline. */
export type GlyphImage = Omit<Glyph, 'advance'>;

/** Coverage is exact along a row, and sampled this often down it. */
const SCANS_PER_ROW = 16;
/** In a 1-bit glyph, a stroke that passes between pixel centres is kept if it is at least this thick. */
const THINNEST_STROKE = 0.3;

function smoothCoverage(polygons: readonly Polygon[], width: number, height: number): Uint8Array {
  const covered = new Float32Array(width * height);
  const lines = { axis: 0, first: 0, count: height * SCANS_PER_ROW, perPixel: SCANS_PER_ROW } as const;
  scanPolygons(polygons, 'nonzero', lines, (line, from, to) => {
    const row = Math.floor(line / SCANS_PER_ROW) * width;
    for (let x = Math.max(0, Math.floor(from)); x < to && x < width; x++)
      covered[row + x] += Math.min(to, x + 1) - Math.max(from, x);
  });
  const coverage = new Uint8Array(covered.length);
  for (let i = 0; i < covered.length; i++) coverage[i] = Math.round((covered[i] * 255) / SCANS_PER_ROW);
  return coverage;
}

/** Inks each pixel whose centre is inside, then mends the strokes that this would break. */
function sharpCoverage(polygons: readonly Polygon[], width: number, height: number): Uint8Array {
  const coverage = new Uint8Array(width * height);
  scanPolygons(polygons, 'nonzero', { axis: 0, first: 0, count: height, perPixel: 1 }, (y, from, to) =>
    coverage.fill(255, y * width + Math.max(0, Math.round(from)), y * width + Math.round(to)),
  );
  for (const axis of [0, 1] as const) {
    const [length, lines] = axis === 0 ? [width, height] : [height, width];
    scanPolygons(polygons, 'nonzero', { axis, first: 0, count: lines, perPixel: 1 }, (line, from, to) => {
      const gap = Math.round(from);
      if (gap !== Math.round(to) || to - from < THINNEST_STROKE) return;
      const pixel = (at: number): number => (axis === 0 ? line * width + at : at * width + line);
      const bridged = (gap > 0 && coverage[pixel(gap - 1)]) || (gap < length && coverage[pixel(gap)]);
      if (!bridged) coverage[pixel(Math.floor((from + to) / 2))] = 255;
    });
  }
  return coverage;
}

/** Drops the blank rows and columns around a picture. */
function trim({ left, top, width, height, coverage }: GlyphImage): GlyphImage {
  let [x0, x1, y0, y1] = [width, 0, height, 0];
  for (let y = 0; y < height; y++)
    for (let x = 0; x < width; x++) {
      if (coverage[y * width + x] === 0) continue;
      x0 = Math.min(x0, x);
      x1 = Math.max(x1, x + 1);
      y0 = Math.min(y0, y);
      y1 = y + 1;
    }
  if (x1 === 0) return { left: 0, top: 0, width: 0, height: 0, coverage: new Uint8Array(0) };
  const kept = new Uint8Array((x1 - x0) * (y1 - y0));
  for (let y = y0; y < y1; y++) kept.set(coverage.subarray(y * width + x0, y * width + x1), (y - y0) * (x1 - x0));
  return { left: left + x0, top: top + y0, width: x1 - x0, height: y1 - y0, coverage: kept };
}

/** Turns polygons, in pixels with y up, into the smallest picture that holds all their ink. There must be at least one. */
export function rasterise(polygons: readonly Polygon[], antialias: boolean): GlyphImage {
  const points = polygons.flat();
  const [minX, maxX] = extent(points, 0);
  const [minY, maxY] = extent(points, 1);
  const left = Math.floor(minX);
  const top = Math.floor(-maxY);
  const width = Math.ceil(maxX) - left;
  const height = Math.ceil(-minY) - top;
  const inPicture = polygons.map((polygon) => polygon.map(([x, y]): Vector => [x - left, -y - top]));
  const coverage = (antialias ? smoothCoverage : sharpCoverage)(inPicture, width, height);
  return trim({ left, top, width, height, coverage });
}
