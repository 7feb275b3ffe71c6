import type { Size } from '@blitkit/core';
import type { Mask } from '../images/bitmap.ts';

// Clearing one buffer is quicker than allocating another. A mask larger than a panel's chart is rare, and is not kept.
const shared = new Uint8Array(131_072);

/** A mask with no coverage, to draw a shape into and paint at once. It is good until the next call. */
export function blankMask({ width, height }: Size): Mask {
  const pixels = width * height;
  const coverage = pixels <= shared.length ? shared.fill(0, 0, pixels).subarray(0, pixels) : new Uint8Array(pixels);
  return { width, height, coverage };
}
