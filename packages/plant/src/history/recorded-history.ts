import { POSITIVE, type ValueRule, wholeBetween } from '@blitkit/core';
import { checkOptions, configError } from '../check-options.ts';
import { ChangeCounter } from '../storage/observable.ts';
import type { Session } from '../storage/session.ts';
import { endOfPrefix, numberOfKey, readJson } from '../storage/storage.ts';
import { TAG } from '../tags/base-tag.ts';
import type { Tag } from '../tags/tag.ts';
import { DAY, every, HOUR, SECOND } from '../timing.ts';
import { CATALOGUE_KEY, type Catalogue, chunkPrefix, levelsOf, SLOTS } from './chunks.ts';
import type { HistoryBucket, HistoryReader } from './history-reader.ts';
import { readSeries } from './read-series.ts';
import { SeriesRecorder } from './series-recorder.ts';

/** What a plant records. Times are milliseconds. */
export interface RecordingOptions {
  /** Numbers, or booleans as 0 and 1. A series' key is its tag's name. */
  readonly tags: readonly Tag[];
  /** Between samples. Peaks in between are kept. Default 1,000. */
  readonly interval?: number;
  /** Default 30 days. */
  readonly keep?: number;
}

const TAGS: ValueRule = {
  expected: 'an array of tags',
  accepts: (tags) => Array.isArray(tags) && tags.every(TAG.accepts),
};
const EMPTY: Catalogue = { series: [], intervals: [], floor: 0 };
/** A busy host misses a few samples without a gap in the line. */
const MOST_MISSED = 3;

export class RecordedHistory extends ChangeCounter implements HistoryReader {
  readonly tags: readonly Tag[];
  readonly #interval: number;
  readonly #keep: number;
  #session: Session | undefined;
  #catalogue = EMPTY;
  #stops: (() => void)[] = [];
  #newest = 0;

  constructor(options: RecordingOptions) {
    super();
    checkOptions('history', options, { tags: TAGS, interval: wholeBetween(10, HOUR), keep: POSITIVE }, ['tags']);
    this.tags = [...new Set(options.tags)];
    this.#interval = options.interval ?? SECOND;
    this.#keep = options.keep ?? 30 * DAY;
    const text = this.tags.find(({ type }) => type === 'string');
    if (text) throw configError(`tag "${text.name}"`, 'history records numbers and booleans, and this is a string');
  }

  get time(): number | undefined {
    return this.#session?.timeline.dateOf(this.#newest);
  }

  latest(key: string): number | undefined {
    const tag = this.tags.find(({ name }) => name === key);
    return tag?.quality === 'good' ? Number(tag.value) : undefined;
  }

  read(key: string, from: number, to: number, detail: number): readonly HistoryBucket[] {
    if (!this.#session) return [];
    const { database: records, timeline } = this.#session;
    const [catalogue, newest] = [this.#catalogue, this.#newest];
    const oldest = Math.max(catalogue.floor, newest - this.#keep);
    return readSeries({ records, catalogue, runs: timeline.runs, oldest, newest }, key, from, to, detail);
  }

  open(session: Session): void {
    const { database, timeline, clock } = session;
    const interval = this.#interval;
    this.#session = session;
    this.#newest = timeline.now();
    this.#updateCatalogue(this.#withOwnSeries(readJson<Catalogue>(database, CATALOGUE_KEY) ?? EMPTY));
    this.prune();
    if (this.tags.length === 0) return;
    const names = this.#catalogue.series.map(({ name }) => name);
    const recorders = this.tags.map((tag) => new SeriesRecorder(tag, names.indexOf(tag.name), interval, database));
    let lastSlot = Math.floor(this.#newest / interval);
    const sample = (): void => {
      // Timers may fire a moment early.
      const slot = Math.floor((timeline.now() + 2) / interval);
      const first = slot - lastSlot <= MOST_MISSED ? lastSlot + 1 : slot;
      for (let each = first; each <= slot; each++) for (const recorder of recorders) recorder.sample(each * interval);
      lastSlot = slot;
      this.#newest = Math.max(this.#newest, slot * interval);
      this.changed();
    };
    const stopSampling = every(clock, interval, sample, clock.now() - (this.#newest % interval));
    this.#stops = [stopSampling, ...recorders.map(({ stop }) => stop)];
  }

  /** Drops what is too old. */
  prune(): void {
    this.#dropBefore(this.#newest - this.#keep);
  }

  /** Drops the oldest tenth, to make room. */
  shrink(): void {
    const storage = this.#session?.database.storage;
    const starts = this.#levels().flatMap(({ prefix, length, level }) => {
      const [key] = (level === 0 && storage?.keys(prefix, endOfPrefix(prefix), 1)) || [];
      return key ? [numberOfKey(key) * SLOTS * length] : [];
    });
    const oldest = starts.reduce((a, b) => Math.min(a, b), this.#newest);
    const chunk = SLOTS * this.#interval;
    this.#dropBefore(Math.min(oldest + Math.max(chunk, (this.#newest - oldest) / 10), this.#newest - chunk));
  }

  close(): void {
    for (const stop of this.#stops.splice(0)) stop();
    this.#session = undefined;
    this.changed();
  }

  /** A series that changes its unit starts afresh, and the old one is kept under another name. */
  #withOwnSeries(stored: Catalogue): Catalogue {
    const series = [...stored.series];
    for (const { name, label, unit } of this.tags) {
      const index = series.findIndex((each) => each.name === name);
      const goesOn = index >= 0 && (series[index].unit ?? unit) === unit;
      if (index >= 0 && !goesOn) series[index] = { ...series[index], name: `${name}#${index}` };
      series[goesOn ? index : series.length] = { name, label, unit };
    }
    return { ...stored, series, intervals: [...new Set([...stored.intervals, this.#interval])] };
  }

  #levels(): { prefix: string; length: number; level: number }[] {
    const { series, intervals } = this.#catalogue;
    return series.flatMap((_, index) =>
      intervals.flatMap((interval) =>
        levelsOf(interval).map((length, level) => ({ prefix: chunkPrefix(index, interval, level), length, level })),
      ),
    );
  }

  #dropBefore(stamp: number): void {
    const floor = Math.max(Math.floor(stamp), this.#catalogue.floor);
    this.#updateCatalogue({ ...this.#catalogue, floor });
    for (const { prefix, length } of this.#levels())
      this.#session?.database.removeBefore(prefix, Math.floor(floor / length / SLOTS));
    this.changed();
  }

  #updateCatalogue(catalogue: Catalogue): void {
    this.#catalogue = catalogue;
    this.#session?.database.putJson(CATALOGUE_KEY, catalogue);
  }
}
