import {
  BlitkitError,
  BOOLEAN,
  describeValue,
  FRACTION,
  isRecord,
  numberBetween,
  type ValueRule,
  wholeBetween,
} from '@blitkit/core';
import type { NodeBase } from './scene.ts';

/** Something wrong with a scene. The path grows as the error passes up the tree. */
export class SceneError extends BlitkitError {
  readonly #path: string;
  readonly #problem: string;

  constructor(path: string, problem: string) {
    const shortPath = path.length > 240 ? `${path.slice(0, 120)} ... ${path.slice(-100)}` : path;
    super(path ? `${shortPath}: ${problem}` : problem);
    this.#path = path;
    this.#problem = problem;
  }

  /** The same error, seen from further up. Other errors pass unchanged. */
  static inside(parent: string, error: unknown): unknown {
    if (!(error instanceof SceneError)) return error;
    return new SceneError(parent + (/^[^[]/.test(error.#path) ? '.' : '') + error.#path, error.#problem);
  }
}

/** What one field of a node may hold. */
export interface Field extends ValueRule {
  readonly optional?: boolean;
  /** Whether `after` is `before` in a node that has moved by `dx, dy`. Default: they are identical. */
  same?(before: unknown, after: unknown, dx: number, dy: number): boolean;
}

export type Fields<Node> = { readonly [Name in Exclude<keyof Node, 'type' | keyof NodeBase>]-?: Field };

/** Far enough for any screen, and near enough that the line rule's products stay exact. */
const LIMIT = 2 ** 24;
const LONGEST_TEXT = 100_000;

export function oneOf(...choices: unknown[]): Field {
  return { expected: `one of ${choices.join(', ')}`, accepts: (value) => choices.includes(value) };
}

export function optional(field: Field): Field {
  return { ...field, optional: true };
}

const alongX: Field['same'] = (before, after, dx) => (before as number) + dx === after;
const alongY: Field['same'] = (before, after, _dx, dy) => (before as number) + dy === after;

/** The value of `#rrggbb`, or -1 for any other text. */
function colorValue(text: string): number {
  if (text.length !== 7 || text[0] !== '#') return -1;
  let value = 0;
  for (let i = 1; i < 7; i++) {
    const code = text.charCodeAt(i);
    const lowerCase = code | 0x20;
    if (code >= 0x30 && code <= 0x39) value = (value << 4) | (code - 0x30);
    else if (lowerCase >= 0x61 && lowerCase <= 0x66) value = (value << 4) | (lowerCase - 0x57);
    else return -1;
  }
  return value;
}

export const X: Field = { ...wholeBetween(-LIMIT, LIMIT), same: alongX };
export const Y: Field = { ...wholeBetween(-LIMIT, LIMIT), same: alongY };
export const FINE_X: Field = { ...numberBetween(-LIMIT, LIMIT), same: alongX };
export const FINE_Y: Field = { ...numberBetween(-LIMIT, LIMIT), same: alongY };
export const SIZE: Field = wholeBetween(0, LIMIT);
export const FINE_SIZE: Field = numberBetween(0, LIMIT);
export const FLAG: Field = optional(BOOLEAN);
export const CHILDREN: Field = { expected: 'a list of nodes', accepts: Array.isArray };
export const COLOR: Field = {
  expected: 'a colour as "#rrggbb"',
  accepts: (value) => typeof value === 'string' && colorValue(value) >= 0,
};
export const TEXT: Field = {
  expected: `a string of at most ${LONGEST_TEXT} characters`,
  accepts: (value) => typeof value === 'string' && value.length <= LONGEST_TEXT,
};

export function parseColor(color: string): number;
export function parseColor(color: string | undefined): number | undefined;
export function parseColor(color: string | undefined): number | undefined {
  return color === undefined ? undefined : colorValue(color);
}

/** A value as an error message shows it. */
export function describe(value: unknown): string {
  if (value === undefined) return 'nothing';
  return Array.isArray(value) ? 'a list' : describeValue(value);
}

/** A field that holds an object may throw at what is wrong inside it. */
export function acceptsAt(place: string, field: Pick<Field, 'accepts'>, value: unknown): boolean {
  try {
    return field.accepts(value);
  } catch (error) {
    throw SceneError.inside(place, error);
  }
}

/** The fields of one type of object, ready for checking and comparing. */
export class Schema {
  readonly #fields: ReadonlyMap<string, { readonly required: boolean; accepts(value: unknown): boolean }>;
  readonly #required: number;
  readonly #entries: readonly { readonly name: string; readonly field: Field }[];

  constructor(fields: Readonly<Record<string, Field>>) {
    this.#entries = Object.entries(fields).map(([name, field]) => ({ name, field }));
    // All of one shape, which V8 reads faster.
    this.#fields = new Map(
      this.#entries.map(({ name, field }) => [name, { required: !field.optional, accepts: field.accepts }]),
    );
    this.#required = this.#entries.filter(({ field }) => !field.optional).length;
  }

  /** Throws at a field that is unknown, missing or wrong. */
  check(object: unknown): void {
    if (!isRecord(object)) throw new SceneError('', `expected an object, but found ${describe(object)}`);
    if (!this.#passes(object)) this.#findFault(object);
  }

  /** Looks only at the fields that a plain object has, which is quick. */
  #passes(object: Record<string, unknown>): boolean {
    let required = 0;
    for (const name in object) {
      const value = object[name];
      if (value === undefined) continue;
      const field = this.#fields.get(name);
      if (!field || !acceptsAt(name, field, value)) return false;
      if (field.required) required++;
    }
    return required === this.#required && Object.getPrototypeOf(object) === Object.prototype;
  }

  #findFault(object: Record<string, unknown>): void {
    for (const name in object)
      if (!this.#fields.has(name) && object[name] !== undefined)
        throw new SceneError(name, `unknown field; the fields here are ${[...this.#fields.keys()].join(', ')}`);
    for (const { name, field } of this.#entries) {
      const value = object[name];
      if (value === undefined ? !field.optional : !acceptsAt(name, field, value))
        throw new SceneError(name, `expected ${field.expected}, but found ${describe(value)}`);
    }
  }

  /** Whether two checked objects are the same, but for a move by `dx, dy`. */
  same(before: object, after: object, dx: number, dy: number): boolean {
    for (const { name, field } of this.#entries) {
      const was = (before as Record<string, unknown>)[name];
      const is = (after as Record<string, unknown>)[name];
      if (field.same ? !field.same(was, is, dx, dy) : was !== is) return false;
    }
    return true;
  }
}

/** The schema of a type of node: its own fields, and those that every node has. */
export function nodeSchema(fields: Readonly<Record<string, Field>>): Schema {
  const key: Field = {
    expected: 'a string or a number',
    accepts: (value) => typeof value === 'string' || Number.isFinite(value),
  };
  return new Schema({ type: TEXT, key: optional(key), hidden: FLAG, opacity: optional(FRACTION), ...fields });
}
