import { BlitkitError, oneOf } from '@blitkit/core';
import { badArgument, requireArgument } from '../../arguments.ts';

const INT_LIMIT = 2 ** 31 - 1;

export const hex = (value: number): string => `0x${value.toString(16).toUpperCase()}`;

/** A whole number in a range. A fraction is dropped, as C does, so that `width / 2` ports unchanged. */
export function inRange(name: string, value: number, least: number, most: number): number {
  const whole = typeof value === 'number' ? Math.trunc(value) + 0 : Number.NaN;
  if (whole >= least && whole <= most) return whole;
  throw badArgument(name, `from ${least} to ${most}`, value);
}

/** A coordinate or a size, which may lie outside the window. */
export function int(name: string, value: number): number {
  return inRange(name, value, -INT_LIMIT, INT_LIMIT);
}

/** A colour or a mask of up to 32 bits. It may be negative, as the results of `~` and `<<` are. */
export function bits32(name: string, value: number): number {
  if (Number.isInteger(value) && value >= -(2 ** 31) && value < 2 ** 32) return value >>> 0;
  throw badArgument(name, 'a whole number of up to 32 bits', value);
}

export function choice<Value extends number>(name: string, value: number, allowed: readonly Value[]): Value {
  return requireArgument(name, value, oneOf(allowed)) as Value;
}

/** An address or an index from 0 to `most`, which is a multiple of `step`. */
export function aligned(name: string, value: number, step: number, most: number): number {
  const found = Number.isInteger(value) && value >= 0 ? hex(value) : String(value);
  if (!Number.isInteger(value) || value < 0 || value > most)
    throw new BlitkitError(`${name} must be a whole number from 0 to ${hex(most)}, not ${found}`);
  if (value % step !== 0) throw new BlitkitError(`${name} must be a multiple of ${step}, not ${found}`);
  return value;
}

/** How many items of a buffer to use. */
export function countOf(name: string, count: number, buffer: ArrayLike<number>): number {
  if (typeof buffer !== 'object' || typeof buffer?.length !== 'number')
    throw badArgument('the buffer', 'an array', buffer);
  const whole = inRange(name, count, 0, INT_LIMIT);
  if (whole > buffer.length) throw badArgument(name, `at most the buffer's length of ${buffer.length}`, count);
  return whole;
}
