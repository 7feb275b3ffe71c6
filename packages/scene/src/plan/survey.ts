import type { Rect } from '@blitkit/core';
import type { Sheet } from './sheet.ts';

/** The one or two values of an area. The background is the commoner. */
export interface Duotone {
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

function findDuotone({ target, width: stride }: Sheet, { x, y, width, height }: Rect): Duotone | null {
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

function hashArea({ target, width: stride }: Sheet, { x, y, width, height }: Rect): number {
  let hash = stirHash(width, height);
  for (let row = y; row < y + height; row++)
    for (let at = row * stride + x, end = at + width; at < end; at++) hash = stirHash(hash, target[at]);
  return finishHash(hash);
}

/** How likely an area is to be wanted again just as it is. */
export type Prospect = 'fragment' | 'whole' | 'stamp';

/** Facts about what an area should hold, each worked out when first asked for. */
export class Survey {
  readonly sheet: Sheet;
  readonly area: Rect;
  readonly prospect: Prospect;
  readonly pixels: number;
  /** Its size in video memory. */
  readonly bytes: number;
  #duotone: Duotone | null | undefined;
  #hash: number | undefined;

  constructor(sheet: Sheet, area: Rect, prospect: Prospect = 'fragment') {
    this.sheet = sheet;
    this.area = area;
    this.prospect = prospect;
    this.pixels = area.width * area.height;
    this.bytes = this.pixels * sheet.format.bytesPerPixel;
  }

  /** `null` if it has more than two values. */
  get duotone(): Duotone | null {
    if (this.#duotone === undefined) this.#duotone = findDuotone(this.sheet, this.area);
    return this.#duotone;
  }

  get hash(): number {
    this.#hash ??= hashArea(this.sheet, this.area);
    return this.#hash;
  }
}
