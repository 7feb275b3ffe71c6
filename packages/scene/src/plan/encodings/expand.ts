import { bitPatternOf } from '../bit-pattern.ts';
import type { Encoding } from '../context.ts';
import { rowsThatFit } from '../slices.ts';

// Larger patterns rarely recur, and looking for them takes time.
const LARGEST_SOUGHT_PIXELS = 16_384;
// A glyph's bits will be used again, so only this share of their upload is counted.
const SPRITE_SHARE = 0.25;

/** An area of two colours is a bit a pixel and a blit. The bits stay in spare memory, good for any two colours. */
export const expand: Encoding = (stats, context, toBeat) => {
  const { shadow, costs, memory } = context;
  const { area, pixels, kind } = stats;
  const twoColors = context.blitter.expand && toBeat > costs.blit + 1 ? stats.twoColors : null;
  const rows = rowsThatFit(area, 1, memory.arena.capacity);
  if (!twoColors || rows === 0) return undefined;
  const { background, foreground = background } = twoColors;
  const pattern =
    pixels <= LARGEST_SOUGHT_PIXELS && rows === area.height ? bitPatternOf(shadow, area, background) : undefined;
  const cached = pattern !== undefined && (memory.bits.has(pattern.hash) || context.pending.has(pattern.hash));
  const blits = Math.ceil(area.height / rows);
  const upload = cached ? 0 : (blits * costs.header + pixels / 8) * (kind === 'sprite' ? SPRITE_SHARE : 1);
  return {
    cost: blits * (costs.blit + 1) + upload,
    steps: [
      { area, kind: 'expand', foreground, background, pattern, caches: pattern?.hash, recurs: kind === 'sprite' },
    ],
  };
};
