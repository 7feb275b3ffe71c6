import { isRecord, numberBetween } from '@blitkit/core';
import { acceptsAt, FINE_X, type Field, optional, type Schema } from './fields.ts';

// Fields that hold a list or an object. They are compared by value, and frozen once they have been accepted.

function sameData(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) return false;
  const [first, second] = [a as Record<string, unknown>, b as Record<string, unknown>];
  return Object.keys({ ...a, ...b }).every((name) => sameData(first[name], second[name]));
}

/** A list of from `least` to `most` values. */
export function listOf(expected: string, item: Field, least: number, most: number): Field {
  const accepts = (value: unknown): boolean => {
    if (!Array.isArray(value) || value.length < least || value.length > most) return false;
    return (
      Array.from(value).every((each, i) => acceptsAt(`[${i}]`, item, each)) && Object.isFrozen(Object.freeze(value))
    );
  };
  return { expected, accepts, same: sameData };
}

/** An object with the fields of the schema that `schemaFor` picks. A mistake inside it is reported with its own path. */
export function objectOf(expected: string, schemaFor: (value: Record<string, unknown>) => Schema): Field {
  const accepts = (value: unknown): boolean => {
    if (!isRecord(value)) return false;
    schemaFor(value).check(value);
    return Object.isFrozen(Object.freeze(value));
  };
  return { expected, accepts, same: sameData };
}

export function either(expected: string, ...fields: readonly Field[]): Field {
  return { expected, accepts: (value) => fields.some((field) => field.accepts(value)), same: sameData };
}

/** A coordinate that does not change when its node moves. */
export const COORDINATE: Field = { expected: FINE_X.expected, accepts: FINE_X.accepts };
export const ROTATION: Field = optional(numberBetween(-1e9, 1e9));
export const PIVOT: Field = optional(listOf('a point as [x, y]', COORDINATE, 2, 2));
