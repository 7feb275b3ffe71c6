import type { Key, Shape } from './shape.ts';

/**
 * Finds the earlier sibling that each later one stands for: the one with its key, or else the one at its place
 * among those without a key. Returns their indexes, with -1 for a new one.
 */
export function pairUp(before: readonly Shape[], keys: readonly Key[]): number[] {
  const keyed = new Map<Key, number>();
  const unkeyed: number[] = [];
  before.forEach(({ key }, index) => {
    if (key === undefined) unkeyed.push(index);
    else keyed.set(key, index);
  });
  let place = 0;
  return keys.map((key) => (key === undefined ? unkeyed[place++] : keyed.get(key)) ?? -1);
}
