import { type Axis, extent, type Outline, type Polygon } from './outline.ts';

/** A stretch of an outline that is square to an axis: a flat side, or the outermost part of a curve. */
export interface Edge {
  /** Where it lies on the axis. */
  readonly at: number;
  /** Its extent along the other axis. */
  readonly from: number;
  readonly to: number;
  /** Whether ink starts here, going up the axis. Otherwise it ends. */
  readonly opens: boolean;
  /** The size of its contour along the axis. */
  readonly contourSize: number;
}

/** The two sides of a stroke. */
export interface Stem {
  readonly low: Edge;
  readonly high: Edge;
}

/** A line counts as square to the axis if it is this many times longer than it leans. */
const STRAIGHTNESS = 14;
/** Pairing takes quadratic time. Only ornaments have more edges than this, and they are left as they are. */
const MOST_EDGES = 400;
/** In pixels. */
const JUST_OUTSIDE = 0.01;

function isClockwise(polygons: readonly Polygon[]): boolean {
  let area = 0;
  for (const polygon of polygons)
    polygon.forEach(([x, y], i) => {
      const [nextX, nextY] = polygon[(i + 1) % polygon.length];
      area += x * nextY - nextX * y;
    });
  return area < 0;
}

/** Whether the point `at` on the axis, and `across` on the other, lies in ink by the non-zero rule. */
function isInk(polygons: readonly Polygon[], axis: Axis, at: number, across: number): boolean {
  let winding = 0;
  for (const polygon of polygons)
    polygon.forEach((start, i) => {
      const end = polygon[(i + 1) % polygon.length];
      const [from, to] = [start[1 - axis], end[1 - axis]];
      if (from <= across === to <= across) return;
      if (start[axis] + ((end[axis] - start[axis]) * (across - from)) / (to - from) < at)
        winding += Math.sign(to - from);
    });
  return winding !== 0;
}

/** Strokes may overlap, so that the end of one is hidden inside another. */
function isCovered({ at, from, to, opens }: Edge, polygons: readonly Polygon[], axis: Axis): boolean {
  const outside = at + (opens ? -JUST_OUTSIDE : JUST_OUTSIDE);
  return [0.15, 0.5, 0.85].every((part) => isInk(polygons, axis, outside, from + (to - from) * part));
}

/** Finds edges on the control points, which fonts line up with the axes wherever a curve turns. */
export function findEdges(outline: Outline, axis: Axis): Edge[] {
  const polygons = outline.map((contour) => contour.flat());
  const opensForwards = isClockwise(polygons) === (axis === 0);
  const edges: Edge[] = [];
  for (const polygon of polygons) {
    const [least, most] = extent(polygon, axis);
    let continues = false;
    polygon.forEach((start, i) => {
      const end = polygon[(i + 1) % polygon.length];
      const run = end[1 - axis] - start[1 - axis];
      const lean = Math.abs(end[axis] - start[axis]);
      if (run === 0 && lean === 0) return;
      if (lean * STRAIGHTNESS >= Math.abs(run)) {
        continues = false;
        return;
      }
      const opens = run > 0 === opensForwards;
      const at = (start[axis] + end[axis]) / 2;
      const ends = [start[1 - axis], end[1 - axis]];
      const previous = continues && edges[edges.length - 1].opens === opens ? edges.pop() : undefined;
      if (previous) ends.push(previous.from, previous.to);
      const outermost = (opens ? Math.min : Math.max)(at, previous?.at ?? at);
      edges.push({ at: outermost, from: Math.min(...ends), to: Math.max(...ends), opens, contourSize: most - least });
      continues = true;
    });
  }
  return edges.length > MOST_EDGES ? [] : edges.filter((edge) => !isCovered(edge, polygons, axis));
}

function overlap({ low, high }: Stem): number {
  return Math.min(low.to, high.to) - Math.max(low.from, high.from);
}

/** Pairs edges that face each other across ink, the longest stems first. */
export function findStems(edges: readonly Edge[], em: number): Stem[] {
  // Near edges make a likelier stem than far ones, unless they hardly face each other.
  const cost = (stem: Stem): number => stem.high.at - stem.low.at + (0.002 * em * em) / overlap(stem);
  const candidates = edges
    .filter((low) => low.opens)
    .flatMap((low) => edges.filter((high) => !high.opens && high.at > low.at).map((high) => ({ low, high })))
    .filter((stem) => overlap(stem) > 0 && stem.high.at - stem.low.at < em / 4)
    .sort((a, b) => cost(a) - cost(b));
  const paired = new Set<Edge>();
  const stems: Stem[] = [];
  for (const stem of candidates) {
    if (paired.has(stem.low) || paired.has(stem.high)) continue;
    paired.add(stem.low).add(stem.high);
    stems.push(stem);
  }
  return stems.sort((a, b) => overlap(b) - overlap(a));
}
