import { BlitkitError, isRecord, requireProp, type ValueRule } from '@blitkit/core';
import type { HistoryBucket, HistoryReader } from '@blitkit/plant';
import { useMemo, useSyncExternalStore } from 'react';
import { useWhileShown } from '../../../runtime/page-gate.tsx';
import { usePlantHistory } from '../../../tags/use-tag.ts';
import type { Series, SeriesProps } from './series.ts';

const READER: ValueRule = {
  expected: 'what createHistory returns, the history of a plant, or your own { time, latest, read, subscribe }',
  accepts: (history) =>
    isRecord(history) && ['latest', 'read', 'subscribe'].every((name) => typeof history[name] === 'function'),
};

function checkRecorded(history: object, series: readonly SeriesProps[]): void {
  const recorded = 'tags' in history && Array.isArray(history.tags) ? history.tags : undefined;
  const missing = recorded && series.find(({ tag }) => tag && !recorded.includes(tag))?.tag;
  if (missing) throw new BlitkitError(`tag "${missing.name}" is not recorded; add it to the plant's history.tags`);
}

/**
 * The history that is given, or else the plant's, for the series that read one. The component renders again whenever
 * it changes, unless its page is hidden.
 */
export function useHistory(given: object | undefined, series: readonly SeriesProps[]): HistoryReader | undefined {
  const ofPlant = usePlantHistory();
  const history = series.length === 0 ? undefined : ((given ?? ofPlant) as HistoryReader | undefined);
  if (series.length > 0) {
    if (!history) throw new BlitkitError('it needs a history, or <PlantProvider plant={plant}> around it');
    requireProp('history', history, READER);
    checkRecorded(history, series);
  }
  const [subscribe, version] = useMemo(() => {
    let changes = 0;
    const listen = (listener: () => void): (() => void) =>
      history?.subscribe(() => {
        changes++;
        listener();
      }) ?? (() => {});
    return [listen, () => changes] as const;
  }, [history]);
  useSyncExternalStore(useWhileShown(subscribe), version);
  // The time tells of a sample that came between the render and the subscription.
  useSyncExternalStore(NEVER, () => history?.time);
  return history;
}

const NEVER = (): (() => void) => () => {};

/** A period of a series in the unit that is shown. A bucket that holds no number is a gap. */
export function readBuckets(
  history: HistoryReader,
  key: string,
  { format, toDisplay }: Series,
  [from, to, detail]: readonly [number, number, number],
): readonly HistoryBucket[] {
  const stored = history.read(key, from, to, detail);
  const isSound = ({ start, end, first, last, min, max }: HistoryBucket): boolean =>
    Number.isFinite(start / 8 + end / 8 + first / 8 + last / 8 + min / 8 + max / 8);
  const buckets = stored.every(isSound)
    ? stored
    : stored.flatMap((bucket, index) =>
        isSound(bucket) ? [{ ...bucket, joined: bucket.joined && index > 0 && isSound(stored[index - 1]) }] : [],
      );
  if (!format || (toDisplay(0) === 0 && toDisplay(1) === 1)) return buckets;
  // A conversion is a scale and an offset; its tidying of digits is too slow for thousands of values, and not seen.
  const offset = toDisplay(0);
  const scale = (toDisplay(1e6) - offset) / 1e6;
  return buckets.map(({ start, end, first, last, min, max, joined }) => ({
    start,
    end,
    first: first * scale + offset,
    last: last * scale + offset,
    min: min * scale + offset,
    max: max * scale + offset,
    joined,
  }));
}

/** The latest sample at or before a time, in the stored unit. There is none in a gap. */
export function valueAt(history: HistoryReader, key: string, time: number): number | undefined {
  if (history.time === undefined || time >= history.time) return history.latest(key);
  const buckets = history.read(key, time, time, 1);
  const index = buckets.findLastIndex(({ start }) => start <= time);
  const [bucket, next] = [buckets[index], buckets[index + 1]];
  if (!bucket) return undefined;
  if (time < bucket.end) return time - bucket.start < bucket.end - time ? bucket.first : bucket.last;
  const goesOn = next ? next.joined : history.latest(key) !== undefined;
  return time === bucket.end || goesOn ? bucket.last : undefined;
}
