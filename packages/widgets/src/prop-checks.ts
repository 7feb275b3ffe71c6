import { BlitkitError } from 'blitkit/driver';

/** What a prop may be. */
export interface PropRule {
  /** Completes "use ...". */
  readonly expected: string;
  accepts(value: unknown): boolean;
}

export function describeValue(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value === 'function') return 'a function';
  if (Array.isArray(value)) return 'an array';
  return typeof value === 'object' && value !== null ? 'an object' : String(value);
}

export function oneOf(choices: readonly unknown[]): PropRule {
  return { expected: `one of ${choices.map(describeValue).join(', ')}`, accepts: (value) => choices.includes(value) };
}

function numberRule(expected: string, test: (value: number) => boolean): PropRule {
  return { expected, accepts: (value) => typeof value === 'number' && Number.isFinite(value) && test(value) };
}

export const FINITE: PropRule = numberRule('a finite number', () => true);
export const NOT_NEGATIVE: PropRule = numberRule('a number from 0 up', (value) => value >= 0);
export const POSITIVE: PropRule = numberRule('a number above 0', (value) => value > 0);
export const WHOLE: PropRule = numberRule('a whole number from 0 up', (n) => Number.isInteger(n) && n >= 0);
export const COUNT: PropRule = numberRule('a whole number from 1 up', (n) => Number.isInteger(n) && n >= 1);
export const FRACTION: PropRule = numberRule('a number from 0 to 1', (value) => value >= 0 && value <= 1);
export const BOOLEAN: PropRule = { expected: 'true or false', accepts: (value) => typeof value === 'boolean' };
export const TEXT: PropRule = { expected: 'a string', accepts: (value) => typeof value === 'string' };
export const FUNCTION: PropRule = { expected: 'a function', accepts: (value) => typeof value === 'function' };

/** Throws a message that says how to fix the prop, unless it is fine or absent. */
export function checkProp(name: string, value: unknown, rule: PropRule): void {
  if (value !== undefined) requireProp(name, value, rule);
}

/** The same for a prop that must be given. */
export function requireProp(name: string, value: unknown, rule: PropRule): void {
  if (!rule.accepts(value)) throw new BlitkitError(`${name} cannot be ${describeValue(value)}; use ${rule.expected}`);
}
