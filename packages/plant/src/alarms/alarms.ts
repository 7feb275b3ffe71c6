import type { Observable } from '../storage/observable.ts';
import type { Tag, TagLimits, TagValue } from '../tags/tag.ts';

/** How urgent an alarm is. */
export type AlarmPriority = 'high' | 'medium' | 'low';

/** The states of ISA-18.2. `returned` has gone without being acknowledged. */
export type AlarmState = 'normal' | 'unacknowledged' | 'acknowledged' | 'returned' | 'shelved';

/** One alarm's declaration. It has one condition; a boolean tag needs none, and raises it while true. */
export interface AlarmOptions {
  readonly message: string;
  /** Default `medium`. */
  readonly priority?: AlarmPriority;
  readonly tag: Tag;
  /** Raised at this value or above. */
  readonly above?: number | Tag<number>;
  readonly below?: number | Tag<number>;
  /** Raised at this one of the tag's own limits. */
  readonly limit?: keyof TagLimits;
  readonly equals?: TagValue;
  /** Raised while the tag is stale or bad, as when its link is lost. */
  readonly notGood?: boolean;
  /** How far the value must come back past the limit to clear it. */
  readonly deadband?: number;
  /** The milliseconds for which the condition must last. Default 0, or 3,000 with `notGood`. */
  readonly onDelay?: number;
  /** The milliseconds for which it must be gone. Default 0. */
  readonly offDelay?: number;
  /** It stays after its cause has gone, until it is acknowledged and reset. */
  readonly latch?: boolean;
  /** The longest that it may be shelved, in milliseconds. Default 8 hours; 0 forbids it. */
  readonly maxShelve?: number;
}

/** One occurrence of an alarm. */
export interface AlarmOccurrence {
  readonly name: string;
  /** Counts the times that the alarm has been raised. */
  readonly occurrence: number;
}

/** An alarm at one moment. */
export interface Alarm extends AlarmOccurrence {
  readonly message: string;
  readonly priority: AlarmPriority;
  readonly state: AlarmState;
  /** When it was last raised, in milliseconds since 1970. */
  readonly time: number | undefined;
  /** Its cause has gone, and it waits to be reset. */
  readonly latched: boolean;
  readonly shelvedUntil: number | undefined;
  readonly maxShelve: number;
  /** The panel's own alarms have none. */
  readonly tag: Tag | undefined;
  /** For the panel's own alarms: what went wrong, for an engineer. */
  readonly detail: string | undefined;
}

/** The role that each action needs. */
export interface AlarmRoles {
  readonly acknowledge?: string;
  /** Also to unshelve. */
  readonly shelve?: string;
  readonly reset?: string;
}

/**
 * A plant's alarms. An action applies to the occurrence that it is given: if the alarm has been raised again since, it
 * does nothing and returns false. Without the role that it needs, it throws a `WriteError`.
 */
export interface Alarms extends Observable {
  /** Those that are not normal: the unacknowledged first and the shelved last, each by priority and then the newest first. */
  readonly list: readonly Alarm[];
  readonly requires: AlarmRoles;
  /** Whether an active alarm is neither acknowledged nor silenced. */
  readonly horn: boolean;
  get(name: string): Alarm;
  acknowledge(alarm: AlarmOccurrence): boolean;
  /** Takes it out of sight for some milliseconds. If its cause is there afterwards, it is raised anew. */
  shelve(alarm: AlarmOccurrence, duration: number): boolean;
  unshelve(alarm: AlarmOccurrence): boolean;
  /** Ends a latched alarm that is acknowledged, and whose cause has gone. */
  reset(alarm: AlarmOccurrence): boolean;
  /** Stops the horn until another alarm is raised. */
  silence(): void;
  /** Calls back now, and whenever the horn should start or stop. Returns a function that stops it. */
  onHorn(listener: (sounding: boolean) => void): () => void;
}
