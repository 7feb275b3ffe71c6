import type { Rect } from '@blitkit/core';
import { SCRATCH } from '../pixels/heap.ts';
import type { Plane } from '../pixels/plane.ts';
import type { ShadowBuffer } from './shadow-buffer.ts';

/** The one or two values of an area. The background is the commoner. */
export interface TwoColors {
  readonly background: number;
  readonly foreground: number | undefined;
}

/** The values of an area of a plane, or `null` if there are more than two. */
export function findTwoColors(plane: Plane, { x, y, width, height }: Rect): TwoColors | null {
  const seconds = plane.kernels.findTwoValues(plane.addressOf(x, y), plane.stride, width, height, SCRATCH);
  if (seconds < 0) return null;
  const results = plane.heap.views[4];
  const first = results[SCRATCH >> 2];
  const second = results[(SCRATCH >> 2) + 1];
  if (seconds === 0) return { background: first, foreground: undefined };
  return seconds * 2 > width * height
    ? { background: second, foreground: first }
    : { background: first, foreground: second };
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
    if (this.#twoColors === undefined) this.#twoColors = findTwoColors(this.shadow.target, this.area);
    return this.#twoColors;
  }

  get hash(): number {
    this.#hash ??= this.shadow.target.hash(this.area);
    return this.#hash;
  }
}
