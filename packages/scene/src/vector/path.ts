import { appendCurve, BlitkitError, type Rect, type Vector } from '@blitkit/core';
import svgpath from 'svgpath';
import { extentOf } from './extent.ts';

/** One run of the pen. */
export interface Subpath {
  readonly start: Vector;
  /** The control points of each line (one) or curve (two or three), ending with the point that it reaches. */
  readonly segments: readonly (readonly Vector[])[];
  readonly closed: boolean;
}

export type Path = readonly Subpath[];

/** A subpath as straight lines. */
export interface Polyline {
  readonly points: readonly Vector[];
  /** For each point, whether the path has a vertex there, rather than a step along a curve. */
  readonly corners: readonly boolean[];
  readonly closed: boolean;
}

/** The most points that one shape may come to. */
export const MOST_POINTS = 1_000_000;
// How far along its tangent a control point lies, for a quarter of a unit circle.
const QUARTER_ARC = 0.5522847498;

/** Reads SVG path data. Throws a `BlitkitError` that says what is wrong with it. */
export function parsePath(data: string): Path {
  const parsed = svgpath(data);
  if (parsed.err) throw new BlitkitError(parsed.err.replace('SvgPath: ', ''));
  const path: { start: Vector; segments: Vector[][]; closed: boolean }[] = [];
  // Smooth curves go first: one that follows an arc must not mirror the curves that replace the arc.
  parsed
    .abs()
    .unshort()
    .unarc()
    .iterate(([command, ...values], _index, x, y) => {
      if (!values.every(Number.isFinite)) throw new BlitkitError('a number is too large');
      const numbers = command === 'H' ? [values[0], y] : command === 'V' ? [x, values[0]] : values;
      const segment: Vector[] = [];
      for (let i = 0; i < numbers.length; i += 2) segment.push([numbers[i] as number, numbers[i + 1] as number]);
      if (command === 'M') path.push({ start: segment[0], segments: [], closed: false });
      else if (command === 'Z' || command === 'z') path[path.length - 1].closed = true;
      else if (path[path.length - 1].closed) path.push({ start: [x, y], segments: [segment], closed: false });
      else path[path.length - 1].segments.push(segment);
    });
  return path.filter(({ segments, closed }) => closed || segments.length > 0);
}

/** Straight lines through some points. */
export function pathThrough([start, ...rest]: readonly Vector[], closed: boolean): Path {
  return rest.length > 0 ? [{ start, segments: rest.map((point) => [point]), closed }] : [];
}

/** A rectangle, clockwise from the left end of its top side, with elliptical corners if it has radii. */
export function rectPath({ x, y, width, height }: Rect, radiusX = 0, radiusY = radiusX): Path {
  const [right, bottom] = [x + width, y + height];
  const [rx, ry] = radiusX > 0 && radiusY > 0 ? [Math.min(radiusX, width / 2), Math.min(radiusY, height / 2)] : [0, 0];
  // biome-ignore format: a corner a line
  const turns: [Vector, Vector, Vector][] = [
    [[right - rx, y], [right, y], [right, y + ry]],
    [[right, bottom - ry], [right, bottom], [right - rx, bottom]],
    [[x + rx, bottom], [x, bottom], [x, bottom - ry]],
    [[x, y + ry], [x, y], [x + rx, y]],
  ];
  const segments = turns.flatMap((turn) => (rx > 0 ? [[turn[0]], quarterArc(...turn)] : [[turn[0]]]));
  return [{ start: [x + rx, y], segments, closed: true }];
}

/** An ellipse, clockwise from 3 o'clock. */
export function ellipsePath(cx: number, cy: number, rx: number, ry: number): Path {
  const [left, top, right, bottom] = [cx - rx, cy - ry, cx + rx, cy + ry];
  const segments = [
    quarterArc([right, cy], [right, bottom], [cx, bottom]),
    quarterArc([cx, bottom], [left, bottom], [left, cy]),
    quarterArc([left, cy], [left, top], [cx, top]),
    quarterArc([cx, top], [right, top], [right, cy]),
  ];
  return [{ start: [right, cy], segments, closed: true }];
}

function quarterArc(from: Vector, corner: Vector, to: Vector): Vector[] {
  const towards = ([x, y]: Vector): Vector => [x + (corner[0] - x) * QUARTER_ARC, y + (corner[1] - y) * QUARTER_ARC];
  return [towards(from), towards(to), to];
}

/** Replaces curves with lines that stray from them by at most `tolerance`. */
export function flattenPath(path: Path, tolerance: number): Polyline[] {
  let total = 0;
  return path.map(({ start, segments, closed }) => {
    const points = [start];
    const corners = [true];
    for (const segment of segments) {
      appendCurve(points, segment, tolerance);
      while (corners.length < points.length) corners.push(corners.length === points.length - 1);
      checkPoints(total + points.length);
    }
    total += points.length;
    return { points, corners, closed };
  });
}

export function checkPoints(count: number): void {
  if (count > MOST_POINTS) throw new BlitkitError(`its outline passes the limit of ${MOST_POINTS} points`);
}

/** The box around a path, without its stroke. */
export function pathExtent(path: Path): Rect | undefined {
  const rough = extentOf(path.map(({ start, segments }) => [start, ...segments.flat()]));
  if (!rough) return undefined;
  const tolerance = Math.max(rough.width, rough.height, Number.EPSILON) / 4000;
  return extentOf(flattenPath(path, tolerance).map(({ points }) => points));
}

export function lengthOfLines(lines: readonly Polyline[]): number {
  let length = 0;
  for (const { points, closed } of lines)
    for (let i = 1; i < points.length + Number(closed); i++) {
      const [from, to] = [points[i - 1], points[i % points.length]];
      length += Math.hypot(to[0] - from[0], to[1] - from[1]);
    }
  return length;
}
