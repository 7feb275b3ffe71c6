import type { Range } from '../readings/range.ts';

/** A range with round numbers along it. */
export interface Scale extends Range {
  readonly ticks: readonly number[];
  readonly decimals: number;
}

const [SECOND, MINUTE, HOUR, DAY] = [1000, 60_000, 3_600_000, 86_400_000];
const TIME_STEPS: readonly number[] = [
  ...[0.1, 0.2, 0.5, 1, 2, 5, 10, 15, 30].map((count) => count * SECOND),
  ...[1, 2, 5, 10, 15, 30].map((count) => count * MINUTE),
  ...[1, 2, 3, 6, 12, 24].map((count) => count * HOUR),
];
// Keeps a tick that floating point puts a hair outside its range.
const SLACK = 1e-9;

/** The least of 1, 2, 2.5 and 5 times a power of ten that is as large as `least`. */
function roundStep(least: number): number {
  const power = 10 ** Math.floor(Math.log10(least));
  return power * ([1, 2, 2.5, 5].find((factor) => factor * power >= least * (1 - SLACK)) ?? 10);
}

/** The multiples of a step within a range. */
export function multiplesIn({ min, max }: Range, step: number): number[] {
  const first = Math.ceil(min / step - SLACK);
  return Array.from({ length: Math.floor(max / step + SLACK) - first + 1 }, (_, index) => (first + index) * step);
}

/** An end that is not fixed goes to the round number beyond the data, so it seldom moves. */
export function scaleFor(fixed: Partial<Range>, data: Range | undefined, mostSteps: number): Scale {
  let min = fixed.min ?? Math.min(data?.min ?? 0, fixed.max ?? Infinity);
  let max = fixed.max ?? Math.max(data?.max ?? 1, min);
  if (max - min <= Math.abs(max) * SLACK) {
    const margin = Math.abs(max) / 10 || 1;
    if (fixed.max === undefined) max += margin;
    if (fixed.min === undefined) min -= margin;
  }
  const step = roundStep(max / mostSteps - min / mostSteps);
  if (fixed.min === undefined) min = Math.floor(min / step + SLACK) * step;
  if (fixed.max === undefined) max = Math.ceil(max / step - SLACK) * step;
  const [digits, exponent] = step.toExponential(1).split('e');
  const decimals = Math.min(20, Math.max(0, (digits === '2.5' ? 1 : 0) - Number(exponent)));
  return { min, max, decimals, ticks: multiplesIn({ min, max }, step) };
}

/** A round time between ticks, and the unit to write it in. */
export function timeStepFor(span: number, mostSteps: number): { step: number; unit: number; symbol: string } {
  const least = span / mostSteps;
  const step = TIME_STEPS.find((each) => each >= least) ?? Math.ceil(least / DAY) * DAY;
  if (step < MINUTE) return { step, unit: SECOND, symbol: 's' };
  return step < HOUR ? { step, unit: MINUTE, symbol: 'min' } : { step, unit: HOUR, symbol: 'h' };
}
