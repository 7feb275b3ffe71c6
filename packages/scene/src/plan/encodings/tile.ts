import type { Encoding, PlanContext } from '../context.ts';
import type { RegionStats } from '../region-stats.ts';
import { rowsThatFit } from '../slices.ts';
import type { PlanStep } from '../step.ts';

// Larger fragments rarely recur, and looking for them takes time.
const LARGEST_SOUGHT_FRAGMENT = 2048;
// What passing through the cache costs in evictions, for each byte.
const CROWDING = 0.004;

/** Whether an area is small enough to keep without crowding out everything else. */
export function fitsCache({ bytes }: RegionStats, { memory, blitter }: PlanContext): boolean {
  return blitter.move && bytes <= memory.arena.capacity / 2;
}

/** Keeps an area that has just been painted. */
export function storeStep({ area, hash, kind }: RegionStats): PlanStep {
  return { kind: 'store', area, caches: hash, recurs: kind !== 'fragment' };
}

function tileStep({ area, kind }: RegionStats, caches: number | undefined): PlanStep {
  return { kind: 'tile', area, caches, recurs: kind !== 'fragment' };
}

/** Pixels that are kept in spare memory are one blit. */
export const cachedTile: Encoding = (stats, context) => {
  if (!fitsCache(stats, context)) return undefined;
  if (stats.kind === 'fragment' && stats.pixels > LARGEST_SOUGHT_FRAGMENT) return undefined;
  if (!context.memory.tiles.has(stats.hash) && !context.pending.has(stats.hash)) return undefined;
  return { cost: context.costs.blit, steps: [tileStep(stats, stats.hash)] };
};

/** Sending pixels packed and copying them into place saves a header for each row, and leaves them in the cache. */
export const newTile: Encoding = (stats, { blitter, memory, costs }, toBeat) => {
  const { area, bytes, shadow } = stats;
  const rows = rowsThatFit(area, shadow.format.bytesPerPixel * 8, memory.arena.capacity);
  if (!blitter.move || rows === 0) return undefined;
  const cost = Math.ceil(area.height / rows) * (costs.header + costs.blit) + bytes * (1 + CROWDING);
  if (cost >= toBeat) return undefined;
  const sought = rows === area.height && (stats.kind !== 'fragment' || stats.pixels <= LARGEST_SOUGHT_FRAGMENT);
  return { cost, steps: [tileStep(stats, sought ? stats.hash : undefined)] };
};
