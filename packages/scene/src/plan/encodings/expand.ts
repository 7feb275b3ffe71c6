import type { Rect } from '@blitkit/core';
import type { Emitter } from '../emitter.ts';
import type { Sheet } from '../sheet.ts';
import type { Encoding } from '../step.ts';
import { finishHash, stirHash } from '../survey.ts';
import { rowsThatFit, slices } from './slices.ts';

// Larger patterns rarely recur, and looking for them takes time.
const LARGEST_SOUGHT_PIXELS = 16_384;
// A glyph's bits will be used again, so only this share of their upload is held against it.
const STAMP_SHARE = 0.25;

interface Pattern {
  readonly bits: Uint8Array;
  readonly hash: number;
}

function patternOf({ target, width: stride }: Sheet, { x, y, width, height }: Rect, background: number): Pattern {
  const bits = new Uint8Array(Math.ceil((width * height) / 8));
  for (let row = y, bit = 0; row < y + height; row++)
    for (let at = row * stride + x, end = at + width; at < end; at++, bit++)
      if (target[at] !== background) bits[bit >> 3] |= 1 << (bit & 7);
  let hash = bits.length;
  for (let i = 0; i < bits.length; i++) hash = stirHash(hash, bits[i]);
  return { bits, hash: finishHash(hash) };
}

/** The address of a pattern in spare memory, sending it first if it is not there. */
function bringIn(out: Emitter, { bits, hash }: Pattern, credit: number): number | undefined {
  return out.memory.bits.obtain(hash, bits, bits.length, credit, (block) => out.upload(block, bits))?.address;
}

/** An area of two colours is a bit a pixel and a blit. The bits stay in spare memory, good for any two colours. */
export const expand: Encoding = (survey, means) => {
  const { sheet, costs, memory } = means;
  const { area, pixels, prospect } = survey;
  const duotone = means.blitter.expand ? survey.duotone : null;
  const rows = rowsThatFit(area, 1, memory.arena.capacity);
  if (!duotone || rows === 0) return undefined;
  const { background, foreground = background } = duotone;
  const pattern =
    pixels <= LARGEST_SOUGHT_PIXELS && rows === area.height ? patternOf(sheet, area, background) : undefined;
  const cached = pattern !== undefined && (memory.bits.has(pattern.hash) || means.pending.has(pattern.hash));
  const blits = Math.ceil(area.height / rows);
  const upload = cached ? 0 : (blits * costs.header + pixels / 8) * (prospect === 'stamp' ? STAMP_SHARE : 1);
  const emit = (out: Emitter): void => {
    const rowsNow = rowsThatFit(area, 1, memory.arena.room);
    for (const slice of slices(area, rowsNow || area.height)) {
      const bits = pattern && slice.height === area.height ? pattern : patternOf(sheet, slice, background);
      const address = bringIn(out, bits, Number(prospect === 'stamp'));
      if (address === undefined) out.burst(slice);
      else out.expand(slice, address, foreground, background);
    }
  };
  return {
    cost: blits * (costs.blit + 1) + upload,
    steps: [{ area, command: 'expand', foreground, background, caches: pattern?.hash, emit }],
  };
};
