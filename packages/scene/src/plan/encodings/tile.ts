import type { Block } from '../../memory/arena.ts';
import type { Emitter } from '../emitter.ts';
import type { Encoding, Means, Step } from '../step.ts';
import { Survey } from '../survey.ts';
import { rowsThatFit, slices } from './slices.ts';

// Larger fragments rarely recur, and looking for them takes time.
const LARGEST_SOUGHT_FRAGMENT = 2048;
// What passing through the cache costs in evictions, for each byte.
const CROWDING = 0.004;

/** Whether an area is small enough to keep without crowding out everything else. */
export function fitsCache({ bytes }: Survey, { memory, blitter }: Means): boolean {
  return blitter.move && bytes <= memory.arena.capacity / 2;
}

/**
 * Finds the tile that holds an area's pixels, or else makes room for one and has `paint` fill it.
 * Returns nothing if there is no room.
 */
export function obtainTile(out: Emitter, survey: Survey, paint: (block: Block) => void): Block | undefined {
  const credit = Number(survey.prospect !== 'fragment');
  return out.memory.tiles.obtain(survey.hash, out.sheet.cutTarget(survey.area), survey.bytes, credit, paint);
}

/** Keeps an area that has just been painted. */
export function storeStep(survey: Survey): Step {
  const { area } = survey;
  const emit = (out: Emitter): void => void obtainTile(out, survey, ({ address }) => out.store(area, address));
  return { area, source: area, command: 'store', caches: survey.hash, emit };
}

function tileStep(survey: Survey, caches: number | undefined): Step {
  const { sheet, area } = survey;
  const emit = (out: Emitter): void => {
    const rows = rowsThatFit(area, sheet.format.bytesPerPixel * 8, out.memory.arena.room) || area.height;
    for (const part of rows === area.height ? [survey] : slices(area, rows).map((slice) => new Survey(sheet, slice))) {
      const block = obtainTile(out, part, (fresh) => out.upload(fresh, sheet.pack(part.area)));
      if (block) out.copy(part.area, block.address);
      else out.burst(part.area);
    }
  };
  return { area, command: 'copy', caches, emit };
}

/** Pixels that are kept in spare memory are one blit. */
export const cachedTile: Encoding = (survey, means) => {
  if (!fitsCache(survey, means)) return undefined;
  if (survey.prospect === 'fragment' && survey.pixels > LARGEST_SOUGHT_FRAGMENT) return undefined;
  if (!means.memory.tiles.has(survey.hash) && !means.pending.has(survey.hash)) return undefined;
  return { cost: means.costs.blit, steps: [tileStep(survey, survey.hash)] };
};

/** Sending pixels packed and copying them into place saves a header for each row, and leaves them in the cache. */
export const newTile: Encoding = (survey, { blitter, memory, costs }, toBeat) => {
  const { area, bytes, sheet } = survey;
  const rows = rowsThatFit(area, sheet.format.bytesPerPixel * 8, memory.arena.capacity);
  if (!blitter.move || rows === 0) return undefined;
  const cost = Math.ceil(area.height / rows) * (costs.header + costs.blit) + bytes * (1 + CROWDING);
  if (cost >= toBeat) return undefined;
  const sought = rows === area.height && (survey.prospect !== 'fragment' || survey.pixels <= LARGEST_SOUGHT_FRAGMENT);
  return { cost, steps: [tileStep(survey, sought ? survey.hash : undefined)] };
};
