import type { Storage } from '../storage/storage.ts';
import type { Run } from '../storage/timeline.ts';
import { type Catalogue, chunkPrefix, FIELDS, levelsOf, readChunk, SLOTS } from './chunks.ts';
import type { HistoryBucket } from './history-reader.ts';

/** All that reading needs. */
export interface Recording {
  readonly records: Pick<Storage, 'get'>;
  readonly catalogue: Catalogue;
  readonly runs: readonly Run[];
  /** In panel time: nothing before or after these is read. */
  readonly oldest: number;
  readonly newest: number;
}

type Bucket = { -readonly [Field in keyof HistoryBucket]: HistoryBucket[Field] };

/** One run's part of a period, as it was recorded at one interval. `run` is cut to what is kept. */
function readRun(
  records: Recording['records'],
  series: number,
  interval: number,
  run: Run,
  [from, to, detail]: readonly [number, number, number],
): Bucket[] {
  const lengths = levelsOf(interval);
  const level = Math.max(
    0,
    lengths.findLastIndex((length) => length <= detail),
  );
  const [length, prefix] = [lengths[level], chunkPrefix(series, interval, level)];
  // Slots are joined in powers of two, so that a bucket stays the same while a chart scrolls.
  const group = 2 ** Math.min(20, Math.max(0, Math.floor(Math.log2(detail / length))));
  const groupOf = (date: number): number => Math.floor((date - run.offset) / length / group);
  const firstSlot = Math.max((groupOf(from) - 1) * group, Math.floor(run.from / length), 0);
  const lastSlot = Math.min((groupOf(to) + 2) * group - 1, Math.floor(run.to / length));
  const buckets: Bucket[] = [];
  let [bucket, previous]: [Bucket | undefined, number] = [undefined, -Infinity];
  for (let index = Math.floor(firstSlot / SLOTS); firstSlot <= lastSlot && index * SLOTS <= lastSlot; index++) {
    const chunk = readChunk(records, prefix, index);
    if (!chunk) continue;
    const stop = Math.min(lastSlot, (index + 1) * SLOTS - 1);
    for (let slot = Math.max(firstSlot, index * SLOTS); slot <= stop; slot++) {
      const at = (slot % SLOTS) * FIELDS;
      if (Number.isNaN(chunk[at])) continue;
      const start = Math.max(slot * length, run.from) + run.offset;
      const end = Math.max(start, Math.min((slot + 1) * length - interval, run.to) + run.offset);
      if (bucket && Math.floor(slot / group) === Math.floor(previous / group)) {
        bucket.end = end;
        bucket.last = chunk[at + 1];
        bucket.min = Math.min(bucket.min, chunk[at + 2]);
        bucket.max = Math.max(bucket.max, chunk[at + 3]);
      } else {
        const joined = slot === previous + 1;
        bucket = { start, end, first: chunk[at], last: chunk[at + 1], min: chunk[at + 2], max: chunk[at + 3], joined };
        buckets.push(bucket);
      }
      previous = slot;
    }
  }
  return buckets;
}

/** As `HistoryReader.read`, with times in milliseconds since 1970. */
export function readSeries(
  recording: Recording,
  key: string,
  from: number,
  to: number,
  detail: number,
): HistoryBucket[] {
  const { records, catalogue, runs, oldest, newest } = recording;
  const series = catalogue.series.findIndex(({ name }) => name === key);
  if (series < 0) return [];
  const buckets = runs.flatMap((whole) => {
    const run = { from: Math.max(whole.from, oldest), to: Math.min(whole.to, newest), offset: whole.offset };
    if (run.from > run.to) return [];
    return catalogue.intervals.flatMap((interval) => readRun(records, series, interval, run, [from, to, detail]));
  });
  return catalogue.intervals.length > 1 ? buckets.sort((a, b) => a.start - b.start) : buckets;
}
