import { BlitkitError } from './errors.ts';

/** What a prop, an option or a field of a file may be. */
export interface ValueRule {
  /** Completes "use ..." or "expected ...". */
  readonly expected: string;
  accepts(value: unknown): boolean;
}

/** Whether a value is an object, and not an array. */
export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** A value as an error message shows it. */
export function describeValue(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.length > 40 ? `${value.slice(0, 40)}...` : value);
  if (typeof value === 'function') return 'a function';
  if (Array.isArray(value)) return 'an array';
  return typeof value === 'object' && value !== null ? 'an object' : String(value);
}

export function oneOf(choices: readonly unknown[]): ValueRule {
  return { expected: `one of ${choices.map(describeValue).join(', ')}`, accepts: (value) => choices.includes(value) };
}

function numberRule(expected: string, test: (value: number) => boolean): ValueRule {
  return { expected, accepts: (value) => typeof value === 'number' && Number.isFinite(value) && test(value) };
}

export function numberBetween(low: number, high: number): ValueRule {
  return numberRule(`a number from ${low} to ${high}`, (value) => value >= low && value <= high);
}

export function wholeBetween(low: number, high: number): ValueRule {
  return numberRule(`a whole number from ${low} to ${high}`, (n) => Number.isInteger(n) && n >= low && n <= high);
}

export const FINITE: ValueRule = numberRule('a finite number', () => true);
export const NOT_NEGATIVE: ValueRule = numberRule('a number from 0 up', (value) => value >= 0);
export const POSITIVE: ValueRule = numberRule('a number above 0', (value) => value > 0);
export const WHOLE: ValueRule = numberRule('a whole number from 0 up', (n) => Number.isInteger(n) && n >= 0);
export const COUNT: ValueRule = numberRule('a whole number from 1 up', (n) => Number.isInteger(n) && n >= 1);
export const FRACTION: ValueRule = numberRule('a number from 0 to 1', (value) => value >= 0 && value <= 1);
export const BOOLEAN: ValueRule = { expected: 'true or false', accepts: (value) => typeof value === 'boolean' };
export const TEXT: ValueRule = { expected: 'a string', accepts: (value) => typeof value === 'string' };
export const FUNCTION: ValueRule = { expected: 'a function', accepts: (value) => typeof value === 'function' };

/** Throws a message that says how to fix the prop, unless it is fine or absent. */
export function checkProp(name: string, value: unknown, rule: ValueRule): void {
  if (value !== undefined) requireProp(name, value, rule);
}

/** The same for a prop that must be given. */
export function requireProp(name: string, value: unknown, rule: ValueRule): void {
  if (!rule.accepts(value)) throw new BlitkitError(`${name} cannot be ${describeValue(value)}; use ${rule.expected}`);
}
