import { BlitkitError, checkProp, oneOf, requireProp, TEXT, type ValueRule } from '@blitkit/core';
import type { HistoryReader, Tag } from '@blitkit/plant';
import { TAG } from '../../../tags/tag-format.ts';
import type { Series, SeriesProps } from '../plot/series.ts';
import { readBuckets, useHistory, valueAt } from '../plot/use-history.ts';
import type { Range } from '../readings/range.ts';
import { scaleFor, widen } from '../readings/scales.ts';
import {
  type ChartPoint,
  type ChartType,
  distinctXs,
  extentOf,
  type Runs,
  runsOfBuckets,
  runsOfPoints,
} from './points.ts';
import { latestRun, timerAt } from './timer.ts';

/** One series of a Chart: its `points`, or else what a history holds for its `tag` or `key`. */
export interface ChartSeries extends SeriesProps {
  /** With a `tag`, in its stored unit. */
  readonly points?: readonly ChartPoint[];
  readonly key?: string;
  /** Default `line`, or `step` for a boolean tag or one with states. */
  readonly type?: ChartType;
  /** Tells a plan from a measurement without colour. */
  readonly dashed?: boolean;
}

/** Where a Chart's data comes from, and how much of it is shown. */
export interface ChartDataProps {
  /** The ends of the x axis. One that is left out is that of the data. */
  xMin?: number;
  xMax?: number;
  /** For series without `points`. Default: the plant's. */
  history?: HistoryReader;
  /** The history's time at which x is 0, such as the start of a run. Without it those series are empty. */
  startTime?: number;
  /** The history's time at which they stop. Default: its latest. */
  endTime?: number;
  /** In place of both: a recorded tag that counts x from 0 in each run, and may pause. Its latest run is shown. */
  timer?: Tag<number>;
  /** The milliseconds in one unit of x. Default 1,000. */
  timeUnit?: number;
}

interface ChartData {
  readonly runs: readonly Runs[];
  readonly types: readonly ChartType[];
  readonly xRange: Range;
  /** Where the bars stand, and the least x between two. */
  readonly barXs: readonly number[];
  readonly pitch: number;
  /** The value of each series that follows the history, in the stored unit, as it is now. */
  latest(index: number): number | undefined;
}

const TYPE: ValueRule = oneOf(['line', 'step', 'area', 'points', 'bars']);
const POINTS: ValueRule = { expected: 'an array such as [[0, 20], [10, 180]]', accepts: Array.isArray };

function keyOf({ points, key, tag, type }: ChartSeries, index: number): string | undefined {
  checkProp(`series[${index}].type`, type, TYPE);
  checkProp(`series[${index}].points`, points, POINTS);
  if (points) return undefined;
  if (key === undefined && !tag)
    throw new BlitkitError(`series[${index}] needs points, or a tag or key to read from a history`);
  requireProp(`series[${index}].key`, key ?? tag?.name, TEXT);
  return key ?? tag?.name;
}

function xRangeOf({ xMin, xMax }: ChartDataProps, data: Range | undefined): Range {
  const { min, max } = scaleFor({ min: xMin, max: xMax }, data, 10);
  return { min, max };
}

/** The times that series from a history cover, and the x at which they end. */
function recordedPeriod(
  { startTime, endTime = Infinity, timer }: ChartDataProps,
  history: HistoryReader,
  timeUnit: number,
): (Range & { readonly lastX: number }) | undefined {
  if (timer) return latestRun(history, timer.name, timeUnit);
  const max = Math.min(endTime, history.time ?? -Infinity);
  if (startTime === undefined || max < startTime) return undefined;
  return { min: startTime, max, lastX: (max - startTime) / timeUnit };
}

/** The points of every series in the unit that is shown, for a plot about `width` pixels wide. */
export function useChartData(
  props: ChartDataProps,
  given: readonly ChartSeries[],
  series: readonly Series[],
  width: number,
): ChartData {
  const { timer, timeUnit = 1000 } = props;
  checkProp('timer', timer, TAG);
  const keys = given.map(keyOf);
  const followers = given.filter(({ points }) => !points);
  const history = useHistory(props.history, timer && followers.length > 0 ? [...followers, { tag: timer }] : followers);
  const types = given.map(({ type }, index) => type ?? (series[index].states ? 'step' : 'line'));
  const listed = given.map(({ points = [] }, index) =>
    runsOfPoints(points, series[index].toDisplay, `series[${index}].points`),
  );
  const barXs = distinctXs(listed.filter((_, index) => types[index] === 'bars'));
  const pitch = barXs
    .slice(1)
    .reduce((least, x, index) => Math.min(least, x - barXs[index]), barXs.length > 1 ? Number.MAX_VALUE : 1);
  const recorded = history && recordedPeriod(props, history, timeUnit);
  const extent = [...listed.map((runs) => extentOf(runs, 0)), recorded && { min: 0, max: recorded.lastX }].reduce(
    widen,
    undefined,
  );
  const bars = barXs.length > 0 ? { min: barXs[0] - pitch / 2, max: barXs[barXs.length - 1] + pitch / 2 } : undefined;
  const snug = bars && widen(bars, extent);
  const xRange = snug
    ? xRangeOf(
        {
          ...props,
          xMin: props.xMin ?? Math.min(snug.min, props.xMax ?? Infinity),
          xMax: props.xMax ?? Math.max(snug.max, props.xMin ?? -Infinity),
        },
        snug,
      )
    : xRangeOf(props, extent);
  const runs = listed.map((own, index) => {
    const key = keys[index];
    if (key === undefined || !history || !recorded) return own;
    const [from, to] = [xRange.min, xRange.max].map((x) => recorded.min + x * timeUnit);
    if (timer) {
      const period = [recorded.min, recorded.max, Math.max(to - from, recorded.max - recorded.min) / width] as const;
      const xOf = timerAt(history.read(timer.name, ...period), recorded);
      return runsOfBuckets(readBuckets(history, key, series[index], period), recorded, xOf);
    }
    const period = [Math.max(from, recorded.min), Math.min(to, recorded.max), (to - from) / width] as const;
    return runsOfBuckets(
      readBuckets(history, key, series[index], period),
      recorded,
      (time) => (time - recorded.min) / timeUnit,
    );
  });
  const latest = (index: number): number | undefined => {
    const key = keys[index];
    if (key === undefined || !history || !recorded) return undefined;
    // A timer stands still without a link too, and its last sample must not pass for the present.
    return timer ? history.latest(key) : valueAt(history, key, recorded.max);
  };
  return { runs, types, xRange, barXs, pitch, latest };
}
