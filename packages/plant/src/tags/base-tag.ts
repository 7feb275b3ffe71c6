import {
  BOOLEAN,
  describeValue,
  FINITE,
  isRecord,
  oneOf,
  POSITIVE,
  TEXT,
  type ValueRule,
  wholeBetween,
} from '@blitkit/core';
import { checkOptions, configError, OBJECT } from '../check-options.ts';
import type { Tag, TagDescription, TagLimits, TagState, TagValue } from './tag.ts';
import { type Conversion, convert, type DisplayUnits } from './units.ts';

const STATES: ValueRule = {
  expected: "an array such as [{ value: 0, label: 'Off' }]",
  accepts: (states) =>
    Array.isArray(states) && states.length > 0 && states.every((state) => isRecord(state) && TEXT.accepts(state.label)),
};
const VALUE_OF_TYPE: Readonly<Record<Tag['type'], ValueRule>> = { number: FINITE, boolean: BOOLEAN, string: TEXT };
const FOR_NUMBERS = ['unit', 'difference', 'decimals', 'min', 'max', 'step', 'limits'] as const;
const LIMITS = ['alarmLow', 'warningLow', 'warningHigh', 'alarmHigh'] as const;

export const LIMIT_NAME: ValueRule = oneOf(LIMITS);
export const DESCRIPTION_RULES: Readonly<Record<keyof TagDescription, ValueRule>> = {
  type: oneOf(Object.keys(VALUE_OF_TYPE)),
  label: TEXT,
  unit: TEXT,
  difference: BOOLEAN,
  decimals: wholeBetween(0, 15),
  min: FINITE,
  max: FINITE,
  step: POSITIVE,
  limits: OBJECT,
  states: STATES,
};
export const TAG: ValueRule = { expected: 'a tag', accepts: (value) => value instanceof BaseTag };

/** What all tags share: their description. */
export abstract class BaseTag implements TagDescription {
  readonly name: string;
  readonly type: Tag['type'];
  readonly label: string;
  readonly unit?: string;
  readonly difference?: boolean;
  readonly decimals?: number;
  readonly min?: number;
  readonly max?: number;
  readonly step?: number;
  readonly limits?: TagLimits;
  readonly states?: readonly TagState[];

  constructor(name: string, description: TagDescription) {
    const { type, label = name, unit, difference, decimals, min, max, step, limits, states } = description;
    Object.assign(this, { unit, difference, decimals, min, max, step, limits, states });
    this.name = name;
    this.label = label;
    this.type = type ?? (states ? (typeof states[0].value as Tag['type']) : 'number');
    this.#check();
  }

  /** How errors name it. */
  get subject(): string {
    return `tag "${this.name}"`;
  }

  conversion(units: DisplayUnits): Conversion {
    return convert(this.subject, this.unit, Boolean(this.difference), units);
  }

  /** Why this cannot be its value, whatever its range. */
  mismatch(value: unknown): string | undefined {
    const rule = VALUE_OF_TYPE[this.type];
    if (!rule.accepts(value)) return `${describeValue(value)} is not ${rule.expected}`;
    if (this.states && !this.states.some((state) => state.value === (value as TagValue)))
      return `${describeValue(value)} is not one of its states`;
    return undefined;
  }

  #check(): void {
    const { subject, type, min = -Infinity, max = Infinity, limits = {}, states = [] } = this;
    if (!Object.hasOwn(VALUE_OF_TYPE, type)) throw configError(subject, 'each state needs a value');
    const misplaced = type !== 'number' && FOR_NUMBERS.find((name) => this[name] !== undefined);
    if (misplaced) throw configError(subject, `${misplaced} is for numbers, and this is a ${type}`);
    if (min >= max) throw configError(subject, `min (${min}) must be below max (${max})`);
    checkOptions(`${subject}, limits`, limits, Object.fromEntries(LIMITS.map((name) => [name, FINITE])));
    const levels = LIMITS.flatMap((name) => limits[name] ?? []);
    if (levels.some((level, index) => level < levels[index - 1]))
      throw configError(subject, `its limits must rise in the order ${LIMITS.join(', ')}`);
    for (const [index, { value }] of states.entries()) {
      const problem = this.mismatch(value);
      if (problem) throw configError(subject, `states[${index}]: ${problem}`);
      if (states.findIndex((state) => state.value === value) < index)
        throw configError(subject, `two states have the value ${describeValue(value)}`);
    }
  }
}
