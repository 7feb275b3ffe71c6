import type { Rect } from '@blitkit/core';
import { finishHash, stirHash } from './region-stats.ts';
import type { ShadowBuffer } from './shadow-buffer.ts';
import type { BitPattern } from './step.ts';

/** An area of the target as bits, with 1 wherever it is not the background. */
export function bitPatternOf(
  { target, width: stride }: ShadowBuffer,
  { x, y, width, height }: Rect,
  background: number,
): BitPattern {
  const bits = new Uint8Array(Math.ceil((width * height) / 8));
  for (let row = y, bit = 0; row < y + height; row++)
    for (let at = row * stride + x, end = at + width; at < end; at++, bit++)
      if (target[at] !== background) bits[bit >> 3] |= 1 << (bit & 7);
  let hash = bits.length;
  for (let i = 0; i < bits.length; i++) hash = stirHash(hash, bits[i]);
  return { bits, hash: finishHash(hash) };
}
