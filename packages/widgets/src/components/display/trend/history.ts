import { BlitkitError, checkProp, describeValue, FINITE, POSITIVE, requireProp } from '@blitkit/core';
import type { HistoryBucket, HistoryReader } from '@blitkit/plant';
import { createStore } from '../../../store/store.ts';
import { MEASUREMENT } from '../readings/use-reading.ts';
import { Archive } from './archive.ts';
import { BUCKETS_IN_A_TIER, Tier } from './tier.ts';

/** How a history keeps its samples. Times are milliseconds. */
export interface HistoryOptions {
  /** How often samples are expected. Faster ones are merged, and their peaks kept. Default 1,000. */
  readonly interval?: number;
  /** How far back a Trend can look, at the least. Default 24 hours. */
  readonly duration?: number;
  /** Samples further apart than this are not joined by a line. Default: three intervals; `Infinity` joins all. */
  readonly maxGap?: number;
  /** The most memory for samples in full detail. Beyond it the oldest are kept more coarsely. Default 32. */
  readonly megabytes?: number;
}

/** Samples of several series in a bounded amount of memory, for Trends. */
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
  readonly archive: Archive;
  time: number;
  value: number | undefined;
}

const MOST_SERIES = 64;
const MOST_TIERS = 32;

class TieredHistory implements History, HistoryReader {
  readonly #series = new Map<string, Series>();
  readonly #changes = createStore(0);
  readonly #bucketLengths: number[];
  readonly #maxGap: number;
  readonly #duration: number;
  readonly #bytes: number;
  #time: number | undefined;
  readonly subscribe: History['subscribe'] = this.#changes.subscribe;

  constructor({ interval = 1000, duration = 24 * 3_600_000, maxGap = 3 * interval, megabytes = 32 }: HistoryOptions) {
    for (const [name, value] of Object.entries({ interval, duration, megabytes })) requireProp(name, value, POSITIVE);
    if (maxGap !== Infinity) requireProp('maxGap', maxGap, POSITIVE);
    // Half an interval, so that samples that come a little early or late still have a bucket each.
    const finest = interval / 2;
    const tiers = 1 + Math.max(0, Math.ceil(Math.log2(duration / (finest * (BUCKETS_IN_A_TIER - 2)))));
    if (tiers > MOST_TIERS)
      throw new BlitkitError(`a duration of ${duration} ms is too long for an interval of ${interval} ms`);
    this.#bucketLengths = Array.from({ length: tiers }, (_, index) => finest * 2 ** index);
    this.#maxGap = maxGap;
    this.#duration = duration;
    this.#bytes = megabytes * 2 ** 20;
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
      if (value !== undefined) this.#record(series, time, value, joined);
      series.time = time;
      series.value = value;
    }
    this.#changes.set(this.#changes.get() + 1);
  }

  clear(): void {
    this.#series.clear();
    this.#time = undefined;
    this.#changes.set(this.#changes.get() + 1);
  }

  latest(key: string): number | undefined {
    const series = this.#series.get(key);
    return series && (this.#time ?? 0) - series.time <= this.#maxGap ? series.value : undefined;
  }

  read(key: string, from: number, to: number, detail: number): HistoryBucket[] {
    const series = this.#series.get(key);
    if (!series) return [];
    const { tiers, archive } = series;
    const wanted = tiers.findLast(({ bucketLength }) => bucketLength <= detail) ?? tiers[0];
    if (wanted.reaches(from)) return wanted.read(from, to);
    if (archive.reaches(from)) return archive.read(from, to, wanted.bucketLength, tiers[0].read(Infinity, Infinity));
    return (tiers.find((tier) => tier.reaches(from)) ?? tiers[tiers.length - 1]).read(from, to);
  }

  #record({ tiers, archive }: Series, time: number, value: number, joined: boolean): void {
    const closed = tiers[0].closedBy(time);
    if (closed) {
      archive.add(closed);
      archive.trim(time - this.#duration, this.#bytes / this.#series.size);
    }
    for (const tier of tiers) tier.add(time, value, joined);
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
    const tiers = this.#bucketLengths.map((length) => new Tier(length));
    const series = { tiers, archive: new Archive(), time: 0, value: undefined };
    this.#series.set(key, series);
    return series;
  }
}

/** Makes a history. It can be written to from anywhere, whether or not a Trend is showing. */
export function createHistory(options: HistoryOptions = {}): History & HistoryReader {
  return new TieredHistory(options);
}
