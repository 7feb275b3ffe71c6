import { clamp } from '@blitkit/core';
import { EXPONENT_FROM, formatExponent } from '../../../locale/format-reading.ts';
import type { Locale } from '../../../locale/locale.tsx';
import type { Range } from './range.ts';

/** A range with round numbers along it. */
export interface Scale extends Range {
  readonly step: number;
  readonly ticks: readonly number[];
}

// Keeps a tick that floating point puts a hair outside its range.
const SLACK = 1e-9;
const [LEAST_STEP, GREATEST_STEP] = [1e-300, 1e308];
const MOST_TICKS = 1000;
const MOST_DECIMALS = 20;

const finite = (value: number): number => clamp(value, -Number.MAX_VALUE, Number.MAX_VALUE);

/** The least of 1, 2, 2.5 and 5 times a power of ten that is as large as `least`. */
export function roundStep(least: number): number {
  const power = 10 ** Math.floor(Math.log10(clamp(least, LEAST_STEP, GREATEST_STEP)));
  const factor = [1, 2, 2.5, 5].find((each) => each * power >= least * (1 - SLACK)) ?? 10;
  return Math.min(power * factor, GREATEST_STEP);
}

/** The multiples of a step within a range. There are none where numbers are too large to tell them apart. */
export function multiplesIn({ min, max }: Range, step: number): number[] {
  const first = Math.ceil(min / step - SLACK);
  const length = Math.floor(max / step + SLACK) - first + 1;
  if (!(length <= MOST_TICKS && Number.isSafeInteger(first))) return [];
  return Array.from({ length }, (_, index) => finite((first + index) * step));
}

/** An end that is not fixed goes to the round number beyond the data, so it seldom moves. */
export function scaleFor(fixed: Partial<Range>, data: Range | undefined, mostSteps: number): Scale {
  let min = finite(fixed.min ?? Math.min(data?.min ?? 0, fixed.max ?? Infinity));
  let max = finite(fixed.max ?? Math.max(data?.max ?? 1, min));
  if (max - min <= Math.abs(max) * SLACK) {
    const margin = Math.abs(max) / 10 || 1;
    if (fixed.max === undefined) max = finite(max + margin);
    if (fixed.min === undefined) min = finite(min - margin);
  }
  const step = roundStep(max / mostSteps - min / mostSteps);
  if (fixed.min === undefined) min = finite(Math.floor(min / step + SLACK) * step);
  if (fixed.max === undefined) max = finite(Math.ceil(max / step - SLACK) * step);
  return { min, max, step, ticks: multiplesIn({ min, max }, step) };
}

/** The decimal places that the multiples of a round step need. Negative for steps of tens and more. */
export function placesOf(step: number): number {
  const [digits, exponent] = step.toExponential(1).split('e');
  return (digits === '2.5' ? 1 : 0) - Number(exponent);
}

/** The texts of a scale's ticks. Very large and very small ones get an exponent, unless they all `fit` without. */
export function figuresOf({ ticks, step }: Scale, locale: Locale, fit: (text: string) => boolean): string[] {
  const places = placesOf(step);
  const largest = Math.max(step, ...ticks.map(Math.abs));
  if (largest < EXPONENT_FROM && places <= MOST_DECIMALS) {
    const plain = ticks.map((at) => locale.formatNumber(at, Math.max(0, places)));
    if ((largest < 1e5 && largest > 1e-4) || plain.every(fit)) return plain;
  }
  const decimals = clamp(Math.floor(Math.log10(largest)) + places, 0, 15);
  return ticks.map((at) => formatExponent(locale, at, decimals));
}

/** The range that holds both, of which either may be missing. */
export function widen(range: Range | undefined, other: Range | undefined): Range | undefined {
  return range && other
    ? { min: Math.min(range.min, other.min), max: Math.max(range.max, other.max) }
    : (range ?? other);
}
