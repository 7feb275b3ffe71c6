import { NOWHERE, type Polygon, type Rect, rect, type Vector } from '@blitkit/core';
import { type Matrix, transformPoint } from './matrix.ts';

// A shape that passes a pixel's edge by less than this leaves no ink there.
const SLIVER = 1e-6;
// Far beyond any screen, and near enough for whole-number arithmetic.
const FARTHEST = 2 ** 28;

/** The smallest rectangle around some polygons, in fractions of a pixel. Nothing if they have no points. */
export function extentOf(polygons: readonly Polygon[]): Rect | undefined {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const polygon of polygons)
    for (const point of polygon) {
      left = Math.min(left, point[0]);
      top = Math.min(top, point[1]);
      right = Math.max(right, point[0]);
      bottom = Math.max(bottom, point[1]);
    }
  return Number.isFinite(right - left + bottom - top) ? rect(left, top, right - left, bottom - top) : undefined;
}

/** The whole pixels that an extent touches. */
export function pixelsAround(extent: Rect | undefined): Rect {
  if (!extent) return NOWHERE;
  const near = (value: number): number => Math.max(-FARTHEST, Math.min(FARTHEST, value));
  const [left, top] = [extent.x, extent.y].map((edge) => Math.floor(near(edge) + SLIVER));
  const [right, bottom] = [extent.x + extent.width, extent.y + extent.height].map(
    (edge) => Math.ceil(near(edge) - SLIVER) | 0,
  );
  return right > left && bottom > top ? rect(left, top, right - left, bottom - top) : NOWHERE;
}

/** A rectangle's corners, clockwise, after a transform. */
export function cornersOf({ x, y, width, height }: Rect, matrix: Matrix): Polygon {
  const corners: Vector[] = [
    [x, y],
    [x + width, y],
    [x + width, y + height],
    [x, y + height],
  ];
  return corners.map((corner) => transformPoint(matrix, corner));
}

/** Takes the unit square to a rectangle. */
export function unitSquareTo({ x, y, width, height }: Rect): Matrix {
  return [width, 0, 0, height, x, y];
}
