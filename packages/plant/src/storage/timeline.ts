import type { Clock } from '@blitkit/core';
import { DAY, MINUTE, SECOND } from '../timing.ts';
import type { Database } from './database.ts';
import { readJson, type Storage } from './storage.ts';

// Records are stamped in panel time, which runs with the monotonic clock and goes on from one run to the next, so it
// never repeats. Each run keeps its offset to the wall clock. Setting that clock only changes the offset of the run
// under way: its records are dated anew, and none is overwritten, reordered or taken for old.

/** A stretch of panel time, and what to add to get milliseconds since 1970. */
export interface Run {
  readonly from: number;
  readonly to: number;
  readonly offset: number;
}

const EARLIER_KEY = 'time/earlier';
const CURRENT_KEY = 'time/current';
/** A wall clock before this has not been set. */
const EARLIEST = Date.UTC(2020, 0, 1);
const JUMP = 2 * SECOND;
/** A longer stop counts as this, so that a boot in 2099 does not age everything away. */
const LONGEST_STOP = DAY;
const UNKNOWN_STOP = MINUTE;
const MOST_RUNS = 1000;

/** Joins neighbours that have one offset. */
function joined(runs: readonly Run[]): Run[] {
  const result: Run[] = [];
  for (const run of runs) {
    const last = result.at(-1);
    if (last?.offset === run.offset) result[result.length - 1] = { ...last, to: run.to };
    else result.push(run);
  }
  return result;
}

/** The later clock is believed: a run that would overlap the next is moved back. */
export function inOrder(runs: readonly Run[]): Run[] {
  const result = [...runs];
  for (let index = result.length - 2; index >= 0; index--) {
    const [run, next] = [result[index], result[index + 1]];
    result[index] = { ...run, offset: Math.min(run.offset, next.from + next.offset - run.to) };
  }
  return joined(result);
}

export function storedRuns(records: Pick<Storage, 'get'>): Run[] {
  const current = readJson<Run>(records, CURRENT_KEY);
  return [...(readJson<Run[]>(records, EARLIER_KEY) ?? []), ...(current ? [current] : [])];
}

/** A stamp in milliseconds since 1970. */
export function dateOf(stamp: number, runs: readonly Run[]): number {
  return stamp + ((runs.findLast(({ from }) => from <= stamp) ?? runs[0])?.offset ?? 0);
}

export class Timeline {
  /** In order. The last has no end. */
  runs: readonly Run[] = [];
  readonly #clock: Clock;
  readonly #wallTime: () => number;
  readonly #earlier: readonly Run[];
  readonly #from: number;
  readonly #startedAt: number;
  #offset = 0;

  constructor(database: Database, clock: Clock, wallTime: () => number) {
    this.#clock = clock;
    this.#wallTime = wallTime;
    this.#startedAt = clock.now();
    this.#earlier = joined(storedRuns(database)).slice(-MOST_RUNS);
    const [last, wall] = [this.#earlier.at(-1), Math.round(wallTime())];
    const stop = last ? wall - (last.to + last.offset) : 0;
    const known = this.wallClockIsSet && stop > 0;
    this.#from = last ? last.to + (known ? Math.min(stop, LONGEST_STOP) : UNKNOWN_STOP) : Math.max(0, wall);
    this.#setOffset(last && !this.wallClockIsSet ? last.offset : wall - this.#from);
    database.putJson(EARLIER_KEY, this.#earlier);
    database.on('saving', () =>
      database.putJson(CURRENT_KEY, { from: this.#from, to: this.now(), offset: this.#offset }),
    );
  }

  get wallClockIsSet(): boolean {
    return this.#wallTime() >= EARLIEST;
  }

  /** Panel time. */
  now(): number {
    return this.#from + Math.floor(this.#clock.now() - this.#startedAt);
  }

  dateOf(stamp: number): number {
    return dateOf(stamp, this.runs);
  }

  /** Follows the wall clock if it has been set. Returns whether dates have changed. */
  followWallClock(): boolean {
    const offset = Math.round(this.#wallTime()) - this.now();
    if (!this.wallClockIsSet || Math.abs(offset - this.#offset) < JUMP) return false;
    this.#setOffset(offset);
    return true;
  }

  #setOffset(offset: number): void {
    this.#offset = offset;
    this.runs = inOrder([...this.#earlier, { from: this.#from, to: Infinity, offset }]);
  }
}
