import { type Polygon, type Rect, rect, seededRandom, type Vector } from '@blitkit/core';
import { cornersOf, extentOf } from '../vector/extent.ts';
import { type Matrix, multiply, scalesOf, scaling } from '../vector/matrix.ts';
import { fillOutline } from '../vector/outline.ts';
import { pathExtent } from '../vector/path.ts';
import type { Group, Item, Shape, Text } from './model.ts';

// Shapes are measured as if they were this many pixels wide, so that the error does not depend on their units.
const MEASURING_SIZE = 200;

/** Roughly where a text lies in its own coordinates. Its true size waits for a font. */
export function guessTextBox({ spans }: Pick<Text, 'spans'>): Rect {
  const { x = 0, y = 0, size = 0, anchor = 0 } = spans[0] ?? {};
  const width = spans.reduce((sum, span) => sum + span.text.length * span.size * 0.55, 0);
  return rect(x - width * anchor, y - size, width, size * 1.25);
}

/** The outlines of some items without their strokes and markers, after a transform. */
export function geometryOf(items: readonly Item[], view: Matrix): Polygon[] {
  return items.flatMap((item) => {
    if (item.kind === 'group') return item.hidden || item.markers ? [] : geometryOf(item.children, view);
    const matrix = multiply(view, item.matrix);
    if (item.kind === 'text') return [cornersOf(guessTextBox(item), matrix)];
    if (item.kind === 'picture') return [cornersOf(rect(0, 0, item.bitmap.width, item.bitmap.height), matrix)];
    const { width = 0, height = 0 } = pathExtent(item.path) ?? {};
    const zoom = MEASURING_SIZE / (Math.max(width, height) * Math.max(...scalesOf(matrix)) || 1);
    const outline = fillOutline(item.path, multiply(scaling(zoom), matrix));
    return outline.map((polygon) => polygon.map(([x, y]): Vector => [x / zoom, y / zoom]));
  });
}

export function geometryExtent(items: readonly Item[], view: Matrix): Rect | undefined {
  return extentOf(geometryOf(items, view));
}

/** The shapes of a part, without its markers. */
export function shapesOf({ children }: Group): Shape[] {
  return children.flatMap((item) => {
    if (item.kind === 'group') return item.markers ? [] : shapesOf(item);
    return item.kind === 'shape' ? [item] : [];
  });
}

function circumcentre([ax, ay]: Vector, b: Vector, c: Vector): Vector | undefined {
  const [bx, by, cx, cy] = [b[0] - ax, b[1] - ay, c[0] - ax, c[1] - ay];
  const [twiceArea, toB, toC] = [2 * (bx * cy - by * cx), bx * bx + by * by, cx * cx + cy * cy];
  if (twiceArea === 0) return undefined;
  return [ax + (cy * toB - by * toC) / twiceArea, ay + (bx * toC - cx * toB) / twiceArea];
}

/**
 * The centre of the smallest circle around some points, by Welzl's method. That is the hub of a fan with any number of
 * blades, which the middle of its box is not.
 */
export function centreOf(given: readonly Vector[]): Vector {
  const random = seededRandom(1);
  const points = given
    .map((point) => ({ point, order: random() }))
    .sort((a, b) => a.order - b.order)
    .map(({ point }) => point);
  let centre: Vector = points[0] ?? [0, 0];
  let radius = 0;
  const distanceTo = ([x, y]: Vector): number => Math.hypot(x - centre[0], y - centre[1]);
  const isOutside = (i: number): boolean => distanceTo(points[i]) > radius * (1 + 1e-9);
  const moveTo = (next: Vector | undefined, through: Vector): void => {
    centre = next ?? centre;
    radius = distanceTo(through);
  };
  for (const [i, a] of points.entries()) {
    if (!isOutside(i)) continue;
    moveTo(a, a);
    for (let j = 0; j < i; j++) {
      if (!isOutside(j)) continue;
      moveTo([(a[0] + points[j][0]) / 2, (a[1] + points[j][1]) / 2], a);
      for (let k = 0; k < j; k++) if (isOutside(k)) moveTo(circumcentre(a, points[j], points[k]), a);
    }
  }
  return centre;
}
