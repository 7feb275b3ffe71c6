import { BlitkitError, clamp, POSITIVE, requireProp, type ValueRule } from '@blitkit/core';

/** The values from `min` to `max` that are a whole number of steps from `min`, and `max` itself. */
export interface Range {
  readonly min: number;
  readonly max: number;
  readonly step: number;
  /** Where steps are counted from instead. A limit in another unit is no round number. */
  readonly origin?: number;
}

export const NUMBER: ValueRule = { expected: 'a number', accepts: (value) => typeof value === 'number' };
const LIMIT: ValueRule = {
  expected: 'a number',
  accepts: (value) => typeof value === 'number' && !Number.isNaN(value),
};
const MOST_DECIMALS = 10;
const FLOAT32_DIGITS = 7;

export function checkLimits(min: number, max: number, rule: ValueRule = LIMIT): void {
  requireProp('min', min, rule);
  requireProp('max', max, rule);
  if (min > max) throw new BlitkitError(`min (${min}) is above max (${max}); swap them`);
}

/** The decimal that a number stands for, less the noise of a float32 or of arithmetic: 57.599998 is 57.6. */
export function cleanNumber(value: number): number {
  if (Number.isInteger(value) || !Number.isFinite(value)) return value;
  if (Math.fround(value) === value)
    for (let digits = 1; digits <= FLOAT32_DIGITS; digits++) {
      const short = Number(value.toPrecision(digits));
      if (Math.fround(short) === value) return short;
    }
  const short = Number(value.toPrecision(12));
  return Math.abs(short - value) <= Math.abs(value) * 1e-14 ? short : value;
}

/** Checks a range, and gives it in clean numbers. */
export function checkedRange({ min, max, step, origin }: Range, limits?: ValueRule): Range {
  requireProp('step', step, POSITIVE);
  checkLimits(min, max, limits);
  return { min: cleanNumber(min), max: cleanNumber(max), step: cleanNumber(step), origin };
}

/** How many decimal places the range's values need, and any others. */
export function decimalsOf({ min, max, step }: Range, ...others: number[]): number {
  const numbers = [min, max, step, ...others].filter(Number.isFinite);
  let decimals = 0;
  while (decimals < MOST_DECIMALS && numbers.some((number) => Number(number.toFixed(decimals)) !== number)) decimals++;
  return decimals;
}

function onGrid(range: Range, value: number, toWhole: (steps: number) => number): number {
  const origin = range.origin ?? (Number.isFinite(range.min) ? range.min : 0);
  // 0.3 / 0.1 is just under 3.
  const steps = Math.round(((value - origin) / range.step) * 1e6) / 1e6;
  return clamp(Number((origin + toWhole(steps) * range.step).toFixed(decimalsOf(range))) + 0, range.min, range.max);
}

export function nearestValue(range: Range, value: number): number {
  return value > range.min && value < range.max ? onGrid(range, value, Math.round) : clamp(value, range.min, range.max);
}

/** The next value up or down. One that is already past a limit never moves against the direction. */
export function nextValue(range: Range, value: number, direction: number): number {
  if (direction > 0)
    return Math.max(
      value,
      onGrid(range, value, (steps) => Math.floor(steps) + 1),
    );
  return Math.min(
    value,
    onGrid(range, value, (steps) => Math.ceil(steps) - 1),
  );
}

export function withUnit(text: string, unit: string | undefined): string {
  return unit ? `${text} ${unit}` : text;
}
