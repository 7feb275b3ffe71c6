import type { HistoryBucket, HistoryReader } from '@blitkit/plant';
import type { Range } from '../readings/range.ts';

/** How far back the end of a run is looked for, in milliseconds. */
const LOOK_BACK = 2 ** 32;
const BUCKETS = 128;

function read(history: HistoryReader, key: string, from: number, to: number): HistoryBucket[] {
  return history.read(key, from, to, Math.max(1, (to - from) / BUCKETS)).filter(({ start }) => start <= to);
}

/** The sample at which the timer last moved, found by narrowing down on it. */
function lastChange(history: HistoryReader, key: string, from: number, to: number): HistoryBucket | undefined {
  const buckets = read(history, key, from, to);
  const index = buckets.findLastIndex(
    ({ min, max, first }, at) => min < max || (at > 0 && first !== buckets[at - 1].last),
  );
  const found = buckets[index];
  if (!found || found.start === found.end || found.end - found.start >= to - from) return found;
  return lastChange(history, key, found.start, found.end) ?? found;
}

/** The period of a timer's latest run: from when it last stood at 0 or went back, until it last moved. */
export function latestRun(
  history: HistoryReader,
  key: string,
  timeUnit: number,
): (Range & { lastX: number }) | undefined {
  const now = history.time;
  const last = now === undefined ? now : lastChange(history, key, now - LOOK_BACK, now);
  if (!last || last.last <= 0) return undefined;
  const end = { max: last.end, lastX: last.last };
  // A run that was paused has taken longer than its timer says.
  for (let span = 2 ** Math.ceil(Math.log2(last.last * timeUnit + 1) + 1); ; span *= 4) {
    const buckets = read(history, key, last.end - span, last.end);
    // A bucket's peaks may reach back to the sample before it.
    const index = buckets.findLastIndex(
      ({ min, first, last }, at) => min <= 0 || last < first || min < buckets[at - 1]?.first,
    );
    if (index >= 0) return { min: Math.min(buckets[index].end + 1, end.max), ...end };
    if (span >= LOOK_BACK) return buckets.length > 0 ? { min: buckets[0].start, ...end } : undefined;
  }
}

/** The timer's value at any time of its run, between the samples of these buckets. */
export function timerAt(buckets: readonly HistoryBucket[], run: Range): (time: number) => number {
  const samples = buckets
    .flatMap(({ start, end, first, last }) => [[start, first] as const, [end, last] as const])
    .filter(([time]) => time >= run.min);
  return (time) => {
    let [low, high] = [0, samples.length - 1];
    if (high < 0) return 0;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (samples[middle][0] < time) low = middle + 1;
      else high = middle;
    }
    const [[before, from], [after, to]] = [samples[Math.max(0, low - 1)], samples[low]];
    return time >= after || after === before ? to : from + ((to - from) * (time - before)) / (after - before);
  };
}
