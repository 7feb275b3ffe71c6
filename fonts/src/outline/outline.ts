import type { PathCommand } from 'fontkit/core';

/** A point as `[x, y]`, so that code can treat both axes alike. y points up from the baseline. */
export type Vector = readonly [number, number];
export type Axis = 0 | 1;

/** The control points of a line (1), a quadratic curve (2) or a cubic curve (3), ending with the point that it reaches. */
export type Segment = readonly Vector[];

/** A closed path. The first segment is just its starting point. */
export type Contour = readonly Segment[];
export type Outline = readonly Contour[];

/** A contour of straight lines only. */
export type Polygon = readonly Vector[];

/** How far a straight line may stray from the curve that it replaces, in pixels. */
const FLATNESS = 0.02;

export function outlineFromPath(commands: readonly PathCommand[]): Outline {
  const contours: Segment[][] = [];
  for (const { command, args } of commands) {
    if (command === 'closePath') continue;
    const segment = Array.from({ length: args.length / 2 }, (_, i): Vector => [args[2 * i], args[2 * i + 1]]);
    if (command === 'moveTo') contours.push([segment]);
    else contours.at(-1)?.push(segment);
  }
  return contours.filter((contour) => contour.length > 1);
}

export function mapOutline(outline: Outline, move: (point: Vector) => Vector): Outline {
  return outline.map((contour) => contour.map((segment) => segment.map(move)));
}

/** The least and greatest coordinate along an axis; infinite if there are no points. */
export function extent(points: readonly Vector[], axis: Axis): [number, number] {
  let low = Number.POSITIVE_INFINITY;
  let high = Number.NEGATIVE_INFINITY;
  for (const point of points) {
    low = Math.min(low, point[axis]);
    high = Math.max(high, point[axis]);
  }
  return [low, high];
}

/** De Casteljau's construction. */
function pointOnCurve(controls: readonly Vector[], t: number): Vector {
  if (controls.length === 1) return controls[0];
  const between = ([x, y]: Vector, i: number): Vector => [
    controls[i][0] + (x - controls[i][0]) * t,
    controls[i][1] + (y - controls[i][1]) * t,
  ];
  return pointOnCurve(controls.slice(1).map(between), t);
}

function stepsFor(controls: readonly Vector[]): number {
  let bend = 0;
  for (let i = 2; i < controls.length; i++) {
    const [a, b, c] = controls.slice(i - 2);
    bend = Math.max(bend, Math.hypot(a[0] - 2 * b[0] + c[0], a[1] - 2 * b[1] + c[1]));
  }
  const degree = controls.length - 1;
  return Math.ceil(Math.sqrt((degree * (degree - 1) * bend) / (8 * FLATNESS)));
}

/** Replaces curves with short lines. The outline must be in pixels. */
export function flatten(outline: Outline): Polygon[] {
  return outline.map((contour) => {
    const points: Vector[] = [];
    for (const segment of contour) {
      if (segment.length > 1) {
        const controls = [points[points.length - 1], ...segment];
        const steps = stepsFor(controls);
        for (let step = 1; step < steps; step++) points.push(pointOnCurve(controls, step / steps));
      }
      points.push(segment[segment.length - 1]);
    }
    return points;
  });
}
