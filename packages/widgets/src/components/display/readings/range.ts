import { BlitkitError, clamp, FINITE, requireProp } from '@blitkit/core';

export interface Range {
  readonly min: number;
  readonly max: number;
}

export function checkRange({ min, max }: Range): void {
  requireProp('min', min, FINITE);
  requireProp('max', max, FINITE);
  if (min >= max) throw new BlitkitError(`min must be below max, but they are ${min} and ${max}`);
}

/** How far along a range a value lies, from 0 to 1. */
export function shareOf(value: number, { min, max }: Range): number {
  return clamp((value - min) / (max - min), 0, 1);
}
