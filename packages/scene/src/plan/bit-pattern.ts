import type { Rect } from '@blitkit/core';
import { SCRATCH } from '../pixels/heap.ts';
import type { ShadowBuffer } from './shadow-buffer.ts';
import type { BitPattern } from './step.ts';

/** An area of the target as bits, with 1 wherever it is not the background. */
export function bitPatternOf({ target }: ShadowBuffer, { x, y, width, height }: Rect, background: number): BitPattern {
  const { kernels, heap, pixelBytes } = target;
  const length = Math.ceil((width * height) / 8);
  kernels.packBits(target.addressOf(x, y), target.stride, width, height, background, SCRATCH);
  // The hash is of whole pixels, so the last is filled up.
  const bytes = heap.views[1].fill(length, SCRATCH + length, SCRATCH + length + pixelBytes);
  const hash = kernels.hash(SCRATCH, 0, Math.ceil(length / pixelBytes), 1);
  return { bits: bytes.slice(SCRATCH, SCRATCH + length), hash };
}
