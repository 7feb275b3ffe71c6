/** A point as `[x, y]`, so that code can treat both axes alike. */
export type Vector = readonly [number, number];
export type Axis = 0 | 1;

/** A closed contour of straight lines. */
export type Polygon = readonly Vector[];

/** Which parts of an outline that crosses itself are inside. */
export type FillRule = 'nonzero' | 'evenodd';

/** Parallel lines across a shape. Line n lies at `(n + 0.5) / perPixel`. */
export interface ScanLines {
  /** The axis that they run along. */
  readonly axis: Axis;
  readonly first: number;
  readonly count: number;
  readonly perPixel: number;
}

// Enough for a curve that is a hundred screens long.
const MOST_STEPS = 1024;
// Up to this many crossings on a line, insertion beats a general sort.
const FEW_CROSSINGS = 32;

const between = (from: number, to: number, t: number): number => from + (to - from) * t;

/** De Casteljau's construction, on one axis. */
function onCurve(controls: readonly Vector[], axis: Axis, t: number): number {
  const first = between(controls[0][axis], controls[1][axis], t);
  const second = between(controls[1][axis], controls[2][axis], t);
  const early = between(first, second, t);
  if (controls.length === 3) return early;
  return between(early, between(second, between(controls[2][axis], controls[3][axis], t), t), t);
}

/**
 * Continues `points` with a line (one control point), a quadratic curve (two) or a cubic curve (three), as straight
 * lines that stray from it by at most `tolerance`.
 */
export function appendCurve(points: Vector[], segment: readonly Vector[], tolerance: number): void {
  if (segment.length > 1) {
    const controls = [points[points.length - 1], ...segment];
    let bend = 0;
    for (let i = 2; i < controls.length; i++) {
      const [a, b, c] = [controls[i - 2], controls[i - 1], controls[i]];
      bend = Math.max(bend, Math.hypot(a[0] - 2 * b[0] + c[0], a[1] - 2 * b[1] + c[1]));
    }
    const degree = segment.length;
    const steps = Math.min(MOST_STEPS, Math.ceil(Math.sqrt((degree * (degree - 1) * bend) / (8 * tolerance))));
    for (let step = 1; step < steps; step++)
      points.push([onCurve(controls, 0, step / steps), onCurve(controls, 1, step / steps)]);
  }
  points.push(segment[segment.length - 1]);
}

function sortCrossings(places: Float64Array, windings: Int8Array, start: number, end: number): void {
  if (end - start > FEW_CROSSINGS) {
    const [oldPlaces, oldWindings] = [places.slice(start, end), windings.slice(start, end)];
    const order = [...oldPlaces.keys()].sort((a, b) => oldPlaces[a] - oldPlaces[b]);
    for (let i = 0; i < order.length; i++) {
      places[start + i] = oldPlaces[order[i]];
      windings[start + i] = oldWindings[order[i]];
    }
    return;
  }
  for (let i = start + 1; i < end; i++) {
    const place = places[i];
    const winding = windings[i];
    let to = i;
    for (; to > start && places[to - 1] > place; to--) {
      places[to] = places[to - 1];
      windings[to] = windings[to - 1];
    }
    places[to] = place;
    windings[to] = winding;
  }
}

/**
 * The scan converter of glyphs and paths: visits each stretch of a line that lies inside the polygons. What a line
 * gives does not depend on which others are asked for.
 */
export function scanPolygons(
  polygons: readonly Polygon[],
  rule: FillRule,
  { axis, first, count, perPixel }: ScanLines,
  visit: (line: number, from: number, to: number) => void,
): void {
  // Five numbers for each edge that meets a line: its first line, the one after its last, and its equation.
  const edges: number[] = [];
  const directions: number[] = [];
  const starts = new Int32Array(count + 1);
  for (const polygon of polygons)
    for (let i = 0, start = polygon[polygon.length - 1]; i < polygon.length; start = polygon[i++]) {
      const end = polygon[i];
      const from = start[1 - axis] * perPixel - 0.5;
      const to = end[1 - axis] * perPixel - 0.5;
      const low = Math.max(first, Math.ceil(Math.min(from, to)));
      const high = Math.min(first + count, Math.ceil(Math.max(from, to)));
      if (!(low < high)) continue;
      edges.push(low, high, start[axis], from, (end[axis] - start[axis]) / (to - from));
      directions.push(to > from ? 1 : -1);
      starts[low - first]++;
      starts[high - first]--;
    }
  for (let line = 0, crossings = 0, total = 0; line <= count; line++) {
    crossings += starts[line];
    starts[line] = total;
    total += crossings;
  }

  const places = new Float64Array(starts[count]);
  const windings = new Int8Array(starts[count]);
  const next = starts.slice();
  for (let edge = 0, at = 0; edge < directions.length; edge++, at += 5)
    for (let line = edges[at]; line < edges[at + 1]; line++) {
      const slot = next[line - first]++;
      places[slot] = edges[at + 2] + (line - edges[at + 3]) * edges[at + 4];
      windings[slot] = directions[edge];
    }

  const insideBits = rule === 'evenodd' ? 1 : -1;
  for (let line = 0; line < count; line++) {
    sortCrossings(places, windings, starts[line], starts[line + 1]);
    for (let i = starts[line], depth = 0, from = 0; i < starts[line + 1]; i++) {
      if ((depth & insideBits) === 0) from = places[i];
      depth += windings[i];
      if ((depth & insideBits) === 0) visit(first + line, from, places[i]);
    }
  }
}
