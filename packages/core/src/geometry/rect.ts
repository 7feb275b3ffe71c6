import { type Rotation, rotateSize, type Size, uprightToPanel } from './rotation.ts';

/** A rectangle of whole pixels. */
export interface Rect {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

export const NOWHERE: Rect = { x: 0, y: 0, width: 0, height: 0 };

export function rect(x: number, y: number, width: number, height: number): Rect {
  return { x, y, width, height };
}

export function isEmpty(a: Rect): boolean {
  return a.width <= 0 || a.height <= 0;
}

export function areaOf(a: Rect): number {
  return a.width * a.height;
}

export function translate(a: Rect, dx: number, dy: number): Rect {
  return rect(a.x + dx, a.y + dy, a.width, a.height);
}

export function sameRect(a: Rect, b: Rect): boolean {
  return a.x === b.x && a.y === b.y && a.width === b.width && a.height === b.height;
}

export function overlaps(a: Rect, b: Rect): boolean {
  return a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
}

export function contains(outer: Rect, inner: Rect): boolean {
  return (
    inner.x >= outer.x &&
    inner.y >= outer.y &&
    inner.x + inner.width <= outer.x + outer.width &&
    inner.y + inner.height <= outer.y + outer.height
  );
}

export function intersect(a: Rect, b: Rect): Rect {
  const x = Math.max(a.x, b.x);
  const y = Math.max(a.y, b.y);
  const width = Math.min(a.x + a.width, b.x + b.width) - x;
  const height = Math.min(a.y + a.height, b.y + b.height) - y;
  return width > 0 && height > 0 ? rect(x, y, width, height) : NOWHERE;
}

/** The smallest rectangle around both. */
export function enclose(a: Rect, b: Rect): Rect {
  if (isEmpty(a)) return b;
  if (isEmpty(b)) return a;
  const x = Math.min(a.x, b.x);
  const y = Math.min(a.y, b.y);
  return rect(x, y, Math.max(a.x + a.width, b.x + b.width) - x, Math.max(a.y + a.height, b.y + b.height) - y);
}

/** What is left of `a` outside `hole`: the bands above and below it, and the parts to its left and right. */
export function subtract(a: Rect, hole: Rect): Rect[] {
  const cut = intersect(a, hole);
  if (isEmpty(cut)) return [a];
  const [right, bottom] = [cut.x + cut.width, cut.y + cut.height];
  return [
    rect(a.x, a.y, a.width, cut.y - a.y),
    rect(a.x, cut.y, cut.x - a.x, cut.height),
    rect(right, cut.y, a.x + a.width - right, cut.height),
    rect(a.x, bottom, a.width, a.y + a.height - bottom),
  ].filter((part) => !isEmpty(part));
}

/** Where part of an upright picture of the given size lands when the picture is turned. */
export function rotateRect(a: Rect, upright: Size, rotation: Rotation): Rect {
  if (rotation === 0) return a;
  const first = uprightToPanel(a, upright, rotation);
  const last = uprightToPanel({ x: a.x + a.width - 1, y: a.y + a.height - 1 }, upright, rotation);
  const { width, height } = rotateSize(a, rotation);
  return rect(Math.min(first.x, last.x), Math.min(first.y, last.y), width, height);
}

/** As `enclose`, for many at once. The result is always a new object. */
export function encloseAll(areas: readonly Rect[]): Rect {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const { x, y, width, height } of areas) {
    if (width <= 0 || height <= 0) continue;
    left = Math.min(left, x);
    top = Math.min(top, y);
    right = Math.max(right, x + width);
    bottom = Math.max(bottom, y + height);
  }
  return left < right ? rect(left, top, right - left, bottom - top) : rect(0, 0, 0, 0);
}
