import { BlitkitError, messageOf } from 'blitkit/driver';

/** A JSON value, short enough for a message. */
export function describe(value: unknown): string {
  if (value === undefined) return 'nothing';
  if (Array.isArray(value)) return value.length === 0 ? 'an empty list' : 'a list';
  if (typeof value === 'object' && value !== null) return 'an object';
  return JSON.stringify(typeof value === 'string' && value.length > 40 ? `${value.slice(0, 40)}...` : value);
}

export function wrongValue(place: string, wanted: string, value: unknown): BlitkitError {
  return new BlitkitError(`${place}: expected ${wanted}, found ${describe(value)}`);
}

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** An object with no fields but the known ones, so that a misspelt field is not silently ignored. */
export function withFields(value: unknown, place: string, known: readonly string[]): Record<string, unknown> {
  if (!isObject(value)) throw wrongValue(place, `an object with ${known.join(', ')}`, value);
  const stranger = Object.keys(value).find((name) => !known.includes(name));
  if (stranger === undefined) return value;
  throw new BlitkitError(`${place}: unknown field ${describe(stranger)}; the fields are ${known.join(', ')}`);
}

/** Does some work, and puts a place before the message of any error. */
export async function at<Result>(place: string, work: () => Result | Promise<Result>): Promise<Result> {
  try {
    return await work();
  } catch (error) {
    if (!(error instanceof BlitkitError)) throw error;
    throw new BlitkitError(`${place}: ${messageOf(error)}`, { cause: error });
  }
}
