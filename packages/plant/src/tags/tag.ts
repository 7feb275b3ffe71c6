import type { Conversion, DisplayUnits } from './units.ts';
import type { WriteError } from './write-error.ts';

/** What a tag can hold. */
export type TagValue = number | boolean | string;

/** `good` is current. `stale` is the last value known, which may be out of date. `bad` has no value. */
export type Quality = 'good' | 'stale' | 'bad';

/** Where a value stops being normal. A value at a limit has reached it. */
export interface TagLimits {
  readonly alarmLow?: number;
  readonly warningLow?: number;
  readonly warningHigh?: number;
  readonly alarmHigh?: number;
}

/** One of the few values that a tag can have. */
export interface TagState<Value = TagValue> {
  readonly value: Value;
  readonly label: string;
}

/** How a tag's value is shown. */
export interface TagDescription {
  /** Default: that of its states, or else `number`. */
  readonly type?: 'number' | 'boolean' | 'string';
  /** Default: its name. */
  readonly label?: string;
  /** The unit that it is stored in, whatever it is shown in. */
  readonly unit?: string;
  /** It is a difference, such as a tolerance: 10 °C more is 18 °F more. */
  readonly difference?: boolean;
  readonly decimals?: number;
  /** The ends of its scale, and of what may be written. */
  readonly min?: number;
  readonly max?: number;
  /** For sliders and steppers. */
  readonly step?: number;
  readonly limits?: TagLimits;
  /** All that it can be. Any other value is bad. */
  readonly states?: readonly TagState[];
}

/** One tag's declaration. */
export interface TagOptions extends TagDescription {
  readonly writable?: boolean;
  /** The role that may write it. */
  readonly requires?: string;
  /** It goes stale when its link has not reported it for this many milliseconds. */
  readonly staleAfter?: number;
}

/** A hold-to-run command that is being repeated. */
export interface Hold {
  /** Resolves when the repeating has stopped, with the failure if that was the cause. It never starts again. */
  readonly ended: Promise<WriteError | undefined>;
  /** Stops repeating, and writes `false` or 0. Resolves when that is confirmed. */
  release(): Promise<void>;
}

/** A value of the machine, with its quality and all that is needed to show it. */
export interface Tag<Value extends TagValue = TagValue> extends TagOptions {
  readonly name: string;
  readonly type: 'number' | 'boolean' | 'string';
  readonly label: string;
  readonly writable: boolean;
  /** `undefined` while it is bad. */
  readonly value: Value | undefined;
  readonly quality: Quality;
  /** Why it is not good, for an engineer. */
  readonly reason: string | undefined;
  /** When it was last received, in milliseconds since 1970. */
  readonly time: number | undefined;
  /** Grows whenever listeners are due to be called. */
  readonly version: number;
  /** Calls back when the value, the quality or the right to write changes. Returns a function that stops it. */
  subscribe(listener: () => void): () => void;
  /** Why a write, or a write of this value, would be refused now. */
  refusal(value?: Value): WriteError | undefined;
  /** Sends a value once. Resolves when the other side has confirmed it, and otherwise rejects with a `WriteError`. */
  write(value: Value): Promise<void>;
  /** Writes `true`, or to a number a counter, every `interval` ms (default 200) until it is released or a write fails. */
  hold(interval?: number): Hold;
  /** How its values are shown under a choice of units. */
  conversion(units: DisplayUnits): Conversion;
}

/** Tags by name. */
export type Tags = Readonly<Record<string, Tag>>;

/** A value for each of some tags. */
export type TagValues<Group extends Tags> = { -readonly [Name in keyof Group]: NonNullable<Group[Name]['value']> };
