import type { Glyph } from '../model/font.ts';
import { type Axis, extent, type Polygon, type Vector } from './outline.ts';

/** A glyph's picture, placed from the pen on the baseline. */
export type GlyphImage = Omit<Glyph, 'advance'>;

/** Coverage is exact along a row, and sampled this often down it. */
const SCANS_PER_ROW = 16;
/** In a 1-bit glyph, a stroke that passes between pixel centres is kept if it is at least this thick. */
const THINNEST_STROKE = 0.3;

/**
 * Visits each stretch of ink, by the non-zero winding rule, on `count` lines that run along `axis`.
 * Line n lies at `(n + 0.5) / perPixel` on the other axis.
 */
function scan(
  polygons: readonly Polygon[],
  axis: Axis,
  count: number,
  perPixel: number,
  visit: (line: number, from: number, to: number) => void,
): void {
  const crossings: { at: number; winding: number }[][] = Array.from({ length: count }, () => []);
  for (const polygon of polygons)
    polygon.forEach((end, i) => {
      const start = polygon.at(i - 1) ?? end;
      const from = start[1 - axis] * perPixel - 0.5;
      const to = end[1 - axis] * perPixel - 0.5;
      const slope = (end[axis] - start[axis]) / (to - from);
      const stop = Math.min(count, Math.max(from, to));
      for (let line = Math.max(0, Math.ceil(Math.min(from, to))); line < stop; line++)
        crossings[line].push({ at: start[axis] + (line - from) * slope, winding: to > from ? 1 : -1 });
    });
  crossings.forEach((onLine, line) => {
    let depth = 0;
    let from = 0;
    for (const { at, winding } of onLine.sort((a, b) => a.at - b.at)) {
      if (depth === 0) from = at;
      depth += winding;
      if (depth === 0) visit(line, from, at);
    }
  });
}

function smoothCoverage(polygons: readonly Polygon[], width: number, height: number): Uint8Array {
  const covered = new Float32Array(width * height);
  scan(polygons, 0, height * SCANS_PER_ROW, SCANS_PER_ROW, (line, from, to) => {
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
  scan(polygons, 0, height, 1, (y, from, to) =>
    coverage.fill(255, y * width + Math.max(0, Math.round(from)), y * width + Math.round(to)),
  );
  for (const axis of [0, 1] as const) {
    const [length, lines] = axis === 0 ? [width, height] : [height, width];
    scan(polygons, axis, lines, 1, (line, from, to) => {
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
