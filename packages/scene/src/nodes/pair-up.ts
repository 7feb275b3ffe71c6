import type { Rect } from '@blitkit/core';
import { CHUNK, type CompiledNode, type Key } from './compiled.ts';

/**
 * Finds the earlier sibling that each later one stands for: the one with its key, or else the one at its place
 * among those without a key. Returns their indexes, with -1 for a new one.
 */
export function pairUp(before: readonly CompiledNode[], keys: readonly Key[]): number[] {
  const keyed = new Map<Key, number>();
  const unkeyed: number[] = [];
  before.forEach(({ key }, index) => {
    if (key === undefined) unkeyed.push(index);
    else keyed.set(key, index);
  });
  let place = 0;
  return keys.map((key) => (key === undefined ? unkeyed[place++] : keyed.get(key)) ?? -1);
}

/**
 * The places at which two lists of siblings are not identical, or nothing if a sibling came, went or changed its key.
 * Give it lists that are not frozen: V8 reads those several times faster. Chunks that are identical are skipped.
 */
export function changedPlaces<Item extends { readonly key?: Key }>(
  before: readonly Item[],
  after: readonly Item[],
  chunksBefore?: readonly Rect[],
  chunksAfter?: readonly Rect[],
): number[] | undefined {
  if (before.length !== after.length) return undefined;
  const places: number[] = [];
  for (let start = 0; start < after.length; start += CHUNK) {
    if (chunksBefore && chunksBefore[start / CHUNK] === chunksAfter?.[start / CHUNK]) continue;
    for (let i = start, end = Math.min(start + CHUNK, after.length); i < end; i++) {
      if (before[i] === after[i]) continue;
      if (before[i].key !== after[i]?.key) return undefined;
      places.push(i);
    }
  }
  return places;
}
