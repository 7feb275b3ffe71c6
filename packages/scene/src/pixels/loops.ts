import type { Rect } from '@blitkit/core';

// Below this width a loop beats the call to `fill` or `set`.
const SHORT_ROW = 24;

/** Sets a rectangle of a buffer whose rows are `stride` apart. */
export function fillPixels(pixels: Int32Array | Uint8Array, stride: number, area: Rect, value: number): void {
  const { width, height } = area;
  let at = area.y * stride + area.x;
  if (width === stride) pixels.fill(value, at, at + width * height);
  else if (width >= SHORT_ROW) for (let row = 0; row < height; row++, at += stride) pixels.fill(value, at, at + width);
  else for (let row = 0; row < height; row++, at += stride) for (let i = at; i < at + width; i++) pixels[i] = value;
}

/** A place in a buffer whose rows are `stride` apart. */
export interface Cursor {
  readonly pixels: Int32Array;
  readonly at: number;
  readonly stride: number;
}

export function cursor(pixels: Int32Array, stride: number, x = 0, y = 0): Cursor {
  return { pixels, at: y * stride + x, stride };
}

/** Copies a rectangle, also within one buffer. */
export function copyPixels(from: Cursor, to: Cursor, width: number, height: number): void {
  const [source, target] = [from.pixels, to.pixels];
  const upwards = source === target && to.at > from.at;
  for (let n = 0; n < height; n++) {
    const row = upwards ? height - 1 - n : n;
    const start = from.at + row * from.stride;
    const at = to.at + row * to.stride;
    if (source === target) target.copyWithin(at, start, start + width);
    else if (width >= 3 * SHORT_ROW) target.set(source.subarray(start, start + width), at);
    else for (let i = 0; i < width; i++) target[at + i] = source[start + i];
  }
}

export function samePixels(a: Cursor, b: Cursor, width: number, height: number): boolean {
  const [first, second] = [a.pixels, b.pixels];
  for (let row = 0, i = a.at, j = b.at; row < height; row++, i += a.stride, j += b.stride)
    for (let x = 0; x < width; x++) if (first[i + x] !== second[j + x]) return false;
  return true;
}

/** A packed copy of a rectangle. */
export function cutOut(pixels: Int32Array, stride: number, area: Rect): Int32Array {
  const packed = new Int32Array(area.width * area.height);
  copyPixels(cursor(pixels, stride, area.x, area.y), cursor(packed, area.width), area.width, area.height);
  return packed;
}
