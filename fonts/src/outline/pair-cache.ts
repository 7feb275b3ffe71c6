import { BoundedCache } from '@blitkit/core';

const CACHED_PAIRS = 32_768;

/** One number for two code points. Pairs of small codes stay small integers, which maps find fastest. */
function pairKey(left: number, right: number): number {
  return left < 0x8000 && right < 0x8000 ? (left << 15) | right : -(left * 0x200000 + right);
}

function pairOf(key: number): [number, number] {
  return key >= 0 ? [key >> 15, key & 0x7fff] : [Math.floor(-key / 0x200000), -key % 0x200000];
}

type PairMeasure = (left: number, right: number) => number;

/** Remembers a measure of two code points. */
export function pairCache(measure: PairMeasure): PairMeasure {
  const cache = new BoundedCache(CACHED_PAIRS, (key) => measure(...pairOf(key)));
  return (left, right) => cache.get(pairKey(left, right));
}
