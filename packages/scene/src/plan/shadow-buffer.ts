import { intersect, NOWHERE, type Rect, rect } from '@blitkit/core';
import { type Cursor, copyPixels, cursor, cutOut, fillPixels } from '../pixels/loops.ts';
import type { FormatTraits } from '../screen/formats.ts';

/** Equals no real pixel. */
export const UNKNOWN = -1;

/** What an area held at one moment. */
export interface Snapshot {
  readonly area: Rect;
  readonly pixels: Int32Array;
}

/** A layer's pixels as they lie in video memory: what the chip holds, and what it should hold. */
export class ShadowBuffer {
  readonly width: number;
  readonly height: number;
  readonly bounds: Rect;
  readonly format: FormatTraits;
  /** What the layer should hold: colours, or in `indexed` format palette indexes. */
  readonly target: Int32Array;
  /** What it holds after the steps planned so far. A pixel that equals the target here does so on the chip. */
  readonly current: Int32Array;
  /** 1 where this frame may overdraw. */
  readonly overdrawable: Uint8Array;

  constructor(
    width: number,
    height: number,
    format: FormatTraits,
    target: Int32Array = new Int32Array(width * height),
  ) {
    this.width = width;
    this.height = height;
    this.bounds = rect(0, 0, width, height);
    this.format = format;
    this.target = target;
    this.current = new Int32Array(width * height).fill(UNKNOWN);
    this.overdrawable = new Uint8Array(width * height);
  }

  targetAt({ x, y }: Rect): Cursor {
    return cursor(this.target, this.width, x, y);
  }

  currentAt({ x, y }: Rect): Cursor {
    return cursor(this.current, this.width, x, y);
  }

  /** A packed copy of what an area should hold. */
  cutTarget(area: Rect): Int32Array {
    return cutOut(this.target, this.width, area);
  }

  snapshot(area: Rect): Snapshot {
    return { area, pixels: cutOut(this.current, this.width, area) };
  }

  /** Undoes whatever was planned in an area since its snapshot. */
  restore({ area, pixels }: Snapshot): void {
    copyPixels(cursor(pixels, area.width), this.currentAt(area), area.width, area.height);
  }

  /** Notes that an area now holds one value. */
  fill(area: Rect, value: number): void {
    fillPixels(this.current, this.width, area, value);
  }

  /** Notes that an area now holds what it should. */
  markPainted(area: Rect): void {
    copyPixels(this.targetAt(area), this.currentAt(area), area.width, area.height);
  }

  markOverdrawable(areas: readonly Rect[], overdrawable: boolean): void {
    for (const area of areas)
      fillPixels(this.overdrawable, this.width, intersect(area, this.bounds), Number(overdrawable));
  }

  /** The smallest rectangle around an area's wrong pixels; with `value`, around those that should hold it. */
  wrongBounds(area: Rect, value?: number): Rect {
    const right = area.x + area.width;
    let [top, bottom] = [area.y, area.y + area.height - 1];
    let left = right;
    while (top <= bottom && left === right) left = this.firstWrong(top++, area.x, right, value);
    if (left === right) return NOWHERE;
    top--;
    while (bottom > top && this.firstWrong(bottom, area.x, right, value) === right) bottom--;
    let last = left;
    for (let y = top; y <= bottom; y++) {
      left = this.firstWrong(y, area.x, left, value);
      last = this.#lastWrong(y, last, right, value);
    }
    return rect(left, top, last + 1 - left, bottom + 1 - top);
  }

  /** The first wrong pixel of a row from `from` up to `to`, or `to`. */
  firstWrong(y: number, from: number, to: number, value?: number): number {
    const { target, current } = this;
    const row = y * this.width;
    for (let at = row + from, end = row + to; at < end; at++)
      if (target[at] !== current[at] && (value === undefined || target[at] === value)) return at - row;
    return to;
  }

  #lastWrong(y: number, after: number, to: number, value?: number): number {
    const { target, current } = this;
    const row = y * this.width;
    for (let at = row + to - 1, end = row + after; at > end; at--)
      if (target[at] !== current[at] && (value === undefined || target[at] === value)) return at - row;
    return after;
  }

  /** Whether filling an area would disturb a pixel that is right and may not be overdrawn. */
  fillWouldFlicker(area: Rect, value: number): boolean {
    const { target, current, overdrawable } = this;
    for (let y = area.y; y < area.y + area.height; y++)
      for (let at = y * this.width + area.x, end = at + area.width; at < end; at++)
        if (overdrawable[at] === 0 && current[at] !== value && current[at] === target[at]) return true;
    return false;
  }

  /** The target's pixels from `start` on, as video memory holds them, written to `bytes` from `offset` on. */
  packRun(start: number, length: number, bytes: Uint8Array, offset = 0): void {
    const { target } = this;
    const { toRaw, bytesPerPixel } = this.format;
    for (let at = start, to = offset; at < start + length; at++, to += bytesPerPixel) {
      const raw = toRaw(target[at]);
      bytes[to] = raw;
      if (bytesPerPixel > 1) bytes[to + 1] = raw >> 8;
      if (bytesPerPixel > 2) bytes[to + 2] = raw >> 16;
    }
  }

  /** An area of the target as video memory would hold it with no gap between rows. */
  pack(area: Rect): Uint8Array {
    const rowBytes = area.width * this.format.bytesPerPixel;
    const bytes = new Uint8Array(rowBytes * area.height);
    for (let row = 0; row < area.height; row++)
      this.packRun((area.y + row) * this.width + area.x, area.width, bytes, row * rowBytes);
    return bytes;
  }
}
