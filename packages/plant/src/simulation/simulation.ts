import type { Clock } from '@blitkit/core';
import type { Plant } from '../plant/plant.ts';
import type { Observable } from '../storage/observable.ts';
import type { Tag, Tags, TagValue, TagValues } from '../tags/tag.ts';

/** The behaviour of a simulated machine. It reads and changes the values that it was given; NaN makes a tag bad. */
export interface Model<Group extends Tags = Tags> {
  /** Moves on by `seconds`. `time` is the seconds since the start, and is negative during the `past`. */
  step?(seconds: number, time: number): void;
  /** The panel has written this value. Throw to refuse it. */
  written?(name: keyof Group & string): void;
}

/** A simulation's declaration. Times are milliseconds. */
export interface SimulationOptions<Group extends Tags = Tags> {
  /** A tag that is left out is bad until the model gives it a value. */
  readonly initial?: Partial<TagValues<Group>>;
  /** Called afresh for each run. `random` gives numbers from 0 up to 1, the same for the same `seed`. */
  model?(values: TagValues<Group>, random: () => number): Model<Group>;
  /** Between the model's steps. Default 500. */
  readonly interval?: number;
  /** Default 1. */
  readonly seed?: number;
  /** How long a write takes to be confirmed. Default 0. */
  readonly writeDelay?: number;
  /** For hold-to-run tags: how long after the last repeat the controller lets go by itself. */
  readonly holdTimeouts?: { readonly [Name in keyof Group]?: number };
  /** How long it has run before it is first seen, so that trends and journals have something to show. */
  readonly past?: number;
  /** Its date when it is first seen, since 1970. Default: 08:30 UTC on 6 January 2025. */
  readonly startTime?: number;
  /** The role that is logged in at the start. */
  readonly role?: string;
  /** Called once it has started, to stage a story. */
  onStart?(run: SimulationRun): void;
}

/** A simulation that is running. Its listeners are told when the link or what is forced changes. */
export interface SimulationRun extends Observable {
  /** All of them, the derived ones too. */
  readonly tags: readonly Tag[];
  readonly plant: Plant | undefined;
  readonly connected: boolean;
  /** Whether `set` and `force` take this tag: false for a derived one. */
  canSet(tag: Tag): boolean;
  /** Changes a value in the machine, from which the model goes on. `undefined` makes it bad. */
  set<Value extends TagValue>(tag: Tag<Value>, value: NoInfer<Value> | undefined): void;
  /** The same, and keeps it so until it is released. */
  force<Value extends TagValue>(tag: Tag<Value>, value: NoInfer<Value> | undefined): void;
  release(tag: Tag): void;
  isForced(tag: Tag): boolean;
  /** Cuts or mends the link. While it is cut the machine runs on, and its tags are stale. */
  setConnected(connected: boolean): void;
  close(): void;
}

/** Stands in for the machine, in the gallery and in tests. */
export interface Simulation<Group extends Tags = Tags> {
  readonly tags: Group;
  readonly plant: Plant<Group> | undefined;
  /** Starts clean, with the plant's storage in memory. An earlier run on these tags ends. */
  start(clock: Clock): SimulationRun;
  /** A variant, such as for one story. `initial` is merged. */
  with(changes: SimulationOptions<Group>): Simulation<Group>;
}
