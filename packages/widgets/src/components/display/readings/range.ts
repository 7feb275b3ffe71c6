import { BlitkitError, clamp, FINITE, requireProp } from '@blitkit/core';

export interface Range {
  readonly min: number;
  readonly max: number;
}

export function checkRange({ min, max }: Range, [low, high]: readonly string[] = ['min', 'max']): void {
  requireProp(low, min, FINITE);
  requireProp(high, max, FINITE);
  if (min >= max) throw new BlitkitError(`${low} must be below ${high}, but they are ${min} and ${max}`);
}

/** Where a value lies, with the range's ends at 0 and 1. Halving keeps the differences of huge numbers finite. */
export function fractionOf(value: number, { min, max }: Range): number {
  return (value / 2 - min / 2) / (max / 2 - min / 2) || 0;
}

/** How far along a range a value lies, from 0 to 1. */
export function shareOf(value: number, range: Range): number {
  return clamp(fractionOf(value, range), 0, 1);
}
