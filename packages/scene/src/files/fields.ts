import { BlitkitError, isRecord, messageOf } from '@blitkit/core';
import { describe } from '../nodes/fields.ts';

export function wrongValue(place: string, wanted: string, value: unknown): BlitkitError {
  const found = Array.isArray(value) && value.length === 0 ? 'an empty list' : describe(value);
  return new BlitkitError(`${place}: expected ${wanted}, found ${found}`);
}

/** An object with no fields but the known ones, so that a misspelt field is not silently ignored. */
export function withFields(value: unknown, place: string, known: readonly string[]): Record<string, unknown> {
  if (!isRecord(value)) throw wrongValue(place, `an object with ${known.join(', ')}`, value);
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
