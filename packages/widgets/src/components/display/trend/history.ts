import { BlitkitError, checkProp, describeValue, FINITE, POSITIVE, requireProp } from '@blitkit/core';
import { createStore } from '../../../store/store.ts';
import { MEASUREMENT } from '../readings/use-reading.ts';
import { BUCKETS_IN_A_TIER, type Bucket, Tier } from './tier.ts';

/** How a history keeps its samples. All are milliseconds. */
export interface HistoryOptions {
  /** How often samples are expected. Faster ones are merged, and their peaks kept. Default 1,000. */
  readonly interval?: number;
  /** How far back a Trend can look, at the least. Default 24 hours. */
  readonly duration?: number;
  /** Samples further apart than this are not joined by a line. Default: three intervals; `Infinity` joins all. */
  readonly maxGap?: number;
}

/** Samples of several series in a fixed amount of memory, for Trends. Older ones are kept more coarsely, with their peaks. */
export interface History {
  /**
   * Records values by the keys of their series. Time never goes back. `null`, `undefined` or NaN makes a gap, and `{}`
   * only moves the time on.
   */
  add(time: number, values: Readonly<Record<string, number | null | undefined>>): void;
  clear(): void;
  /** The latest time given to `add`. */
  readonly time: number | undefined;
  /** The latest value of a series, unless that is in a gap. */
  latest(key: string): number | undefined;
  /** Calls back after each change. Returns a function that stops it. */
  subscribe(listener: () => void): () => void;
}

interface Series {
  /** Each has buckets twice as long as the one before. */
  readonly tiers: readonly Tier[];
  time: number;
  value: number | undefined;
}

const MOST_SERIES = 64;
const MOST_TIERS = 32;

export class TieredHistory implements History {
  readonly #series = new Map<string, Series>();
  readonly #changes = createStore(0);
  readonly #bucketLengths: number[];
  readonly #maxGap: number;
  #time: number | undefined;
  readonly subscribe: History['subscribe'] = this.#changes.subscribe;
  /** Counts the changes. */
  readonly version: () => number = this.#changes.get;

  constructor({ interval = 1000, duration = 24 * 3_600_000, maxGap = 3 * interval }: HistoryOptions) {
    for (const [name, value] of Object.entries({ interval, duration })) requireProp(name, value, POSITIVE);
    if (maxGap !== Infinity) requireProp('maxGap', maxGap, POSITIVE);
    // Half an interval, so that samples that come a little early or late still have a bucket each.
    const finest = interval / 2;
    const tiers = 1 + Math.max(0, Math.ceil(Math.log2(duration / (finest * (BUCKETS_IN_A_TIER - 2)))));
    if (tiers > MOST_TIERS)
      throw new BlitkitError(`a duration of ${duration} ms is too long for an interval of ${interval} ms`);
    this.#bucketLengths = Array.from({ length: tiers }, (_, index) => finest * 2 ** index);
    this.#maxGap = maxGap;
  }

  get time(): number | undefined {
    return this.#time;
  }

  add(time: number, values: Readonly<Record<string, number | null | undefined>>): void {
    this.#check(time, values);
    this.#time = time;
    for (const [key, given] of Object.entries(values)) {
      const series = this.#series.get(key) ?? this.#newSeries(key);
      const value = typeof given === 'number' && Number.isFinite(given) ? given : undefined;
      const joined = series.value !== undefined && time - series.time <= this.#maxGap;
      if (value !== undefined) for (const tier of series.tiers) tier.add(time, value, joined);
      Object.assign(series, { time, value });
    }
    this.#changes.set(this.version() + 1);
  }

  clear(): void {
    this.#series.clear();
    this.#time = undefined;
    this.#changes.set(this.version() + 1);
  }

  latest(key: string): number | undefined {
    const series = this.#series.get(key);
    return series && (this.#time ?? 0) - series.time <= this.#maxGap ? series.value : undefined;
  }

  /** A period of one series, in buckets no longer than `detail` if it still has them so fine. */
  read(key: string, from: number, to: number, detail: number): Bucket[] {
    const tiers = this.#series.get(key)?.tiers ?? [];
    const reaching = tiers.filter((tier) => tier.reaches(from));
    const tier = reaching.findLast(({ bucketLength }) => bucketLength <= detail) ?? reaching[0] ?? tiers.at(-1);
    return tier?.read(from, to) ?? [];
  }

  #check(time: number, values: Readonly<Record<string, unknown>>): void {
    requireProp("a sample's time", time, FINITE);
    if (time < (this.#time ?? time))
      throw new BlitkitError(
        `a sample at ${time} is older than the last, at ${this.#time}; use a clock that never goes back, such as the display's`,
      );
    if (typeof values !== 'object' || values === null || Array.isArray(values))
      throw new BlitkitError(`a sample cannot be ${describeValue(values)}; use values by key, such as { level: 2.5 }`);
    for (const [key, value] of Object.entries(values)) checkProp(`the sample's ${key}`, value, MEASUREMENT);
    if (this.#series.size + Object.keys(values).filter((key) => !this.#series.has(key)).length > MOST_SERIES)
      throw new BlitkitError(`a history holds at most ${MOST_SERIES} series`);
  }

  #newSeries(key: string): Series {
    const series = { tiers: this.#bucketLengths.map((length) => new Tier(length)), time: 0, value: undefined };
    this.#series.set(key, series);
    return series;
  }
}

/** Makes a history. It can be written to from anywhere, whether or not a Trend is showing. */
export function createHistory(options: HistoryOptions = {}): History {
  return new TieredHistory(options);
}
