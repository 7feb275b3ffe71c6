import type { Database } from '../storage/database.ts';
import { numberedKey } from '../storage/storage.ts';
import type { Tag } from '../tags/tag.ts';
import { chunkPrefix, emptyChunk, FIELDS, levelsOf, readChunk, SLOTS } from './chunks.ts';

interface OpenChunk {
  readonly index: number;
  readonly key: string;
  readonly values: Float64Array;
  readonly bytes: Uint8Array;
}

/** Records one tag: its value at each sample, and its peaks in between. Only good values count. */
export class SeriesRecorder {
  readonly stop: () => void;
  readonly #tag: Tag;
  readonly #database: Database;
  readonly #levels: { readonly length: number; readonly prefix: string; chunk?: OpenChunk }[];
  #min = Infinity;
  #max = -Infinity;
  #last: number | undefined;

  constructor(tag: Tag, series: number, interval: number, database: Database) {
    this.#tag = tag;
    this.#database = database;
    this.#levels = levelsOf(interval).map((length, level) => ({
      length,
      prefix: chunkPrefix(series, interval, level),
    }));
    this.stop = tag.subscribe(() => this.#note());
  }

  /** Writes what has been seen since the last sample into the slots of a time. */
  sample(stamp: number): void {
    this.#note();
    const [last, min, max] = [this.#last, this.#min, this.#max];
    [this.#last, this.#min, this.#max] = [undefined, Infinity, -Infinity];
    if (last === undefined) return;
    for (const level of this.#levels) {
      const slot = Math.floor(stamp / level.length);
      const index = Math.floor(slot / SLOTS);
      if (level.chunk?.index !== index) level.chunk = this.#open(level.prefix, index);
      const { key, values, bytes } = level.chunk;
      const at = (slot % SLOTS) * FIELDS;
      if (Number.isNaN(values[at])) values.fill(last, at, at + FIELDS);
      values[at + 1] = last;
      values[at + 2] = Math.min(values[at + 2], min);
      values[at + 3] = Math.max(values[at + 3], max);
      this.#database.putDeferred(key, bytes);
    }
  }

  #note(): void {
    if (this.#tag.quality !== 'good') return;
    this.#last = Number(this.#tag.value);
    this.#min = Math.min(this.#min, this.#last);
    this.#max = Math.max(this.#max, this.#last);
  }

  #open(prefix: string, index: number): OpenChunk {
    const values = readChunk(this.#database, prefix, index) ?? emptyChunk();
    return { index, key: numberedKey(prefix, index), values, bytes: new Uint8Array(values.buffer) };
  }
}
