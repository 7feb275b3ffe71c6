import { type Axis, appendCurve, type Polygon, type Vector } from '@blitkit/core';
import type { PathCommand } from 'fontkit/core';

// In a glyph, y points up from the baseline.
export type { Axis, Polygon, Vector };

/** The control points of a line (1), a quadratic curve (2) or a cubic curve (3), ending with the point that it reaches. */
export type Segment = readonly Vector[];

/** A closed path. The first segment is just its starting point. */
export type Contour = readonly Segment[];
export type Outline = readonly Contour[];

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

/** Replaces curves with short lines. The outline must be in pixels. */
export function flatten(outline: Outline): Polygon[] {
  return outline.map((contour) => {
    const points: Vector[] = [];
    for (const segment of contour) appendCurve(points, segment, FLATNESS);
    return points;
  });
}
