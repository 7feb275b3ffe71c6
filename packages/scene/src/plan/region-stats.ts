import type { Rect } from '@blitkit/core';
import type { ShadowBuffer } from './shadow-buffer.ts';

/** The one or two values of an area. The background is the commoner. */
export interface TwoColors {
  readonly background: number;
  readonly foreground: number | undefined;
}

export function stirHash(hash: number, value: number): number {
  return Math.imul(((hash << 5) | (hash >>> 27)) ^ value, 0x9e3779b1);
}

/** Shortened so that it stays a small integer, which makes a fast key. */
export function finishHash(hash: number): number {
  return Math.imul(hash ^ (hash >>> 15), 0x85ebca6b) >> 2;
}

function findTwoColors({ target, width: stride }: ShadowBuffer, { x, y, width, height }: Rect): TwoColors | null {
  const first = target[y * stride + x];
  let second: number | undefined;
  let seconds = 0;
  for (let row = y; row < y + height; row++)
    for (let at = row * stride + x, end = at + width; at < end; at++) {
      const value = target[at];
      if (value === first) continue;
      second ??= value;
      if (value !== second) return null;
      seconds++;
    }
  return second !== undefined && seconds * 2 > width * height
    ? { background: second, foreground: first }
    : { background: first, foreground: second };
}

function hashArea({ target, width: stride }: ShadowBuffer, { x, y, width, height }: Rect): number {
  let hash = stirHash(width, height);
  for (let row = y; row < y + height; row++)
    for (let at = row * stride + x, end = at + width; at < end; at++) hash = stirHash(hash, target[at]);
  return finishHash(hash);
}

/** A piece that was cut from a region, a whole region, or a sprite. The last two are likely to recur. */
export type AreaKind = 'fragment' | 'whole' | 'sprite';

/** Facts about what an area should hold, each worked out when first asked for. */
export class RegionStats {
  readonly shadow: ShadowBuffer;
  readonly area: Rect;
  readonly kind: AreaKind;
  readonly pixels: number;
  /** Its size in video memory. */
  readonly bytes: number;
  #twoColors: TwoColors | null | undefined;
  #hash: number | undefined;

  constructor(shadow: ShadowBuffer, area: Rect, kind: AreaKind = 'fragment') {
    this.shadow = shadow;
    this.area = area;
    this.kind = kind;
    this.pixels = area.width * area.height;
    this.bytes = this.pixels * shadow.format.bytesPerPixel;
  }

  /** `null` if it has more than two values. */
  get twoColors(): TwoColors | null {
    if (this.#twoColors === undefined) this.#twoColors = findTwoColors(this.shadow, this.area);
    return this.#twoColors;
  }

  get hash(): number {
    this.#hash ??= hashArea(this.shadow, this.area);
    return this.#hash;
  }
}
