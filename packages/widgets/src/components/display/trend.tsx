import {
  BlitkitError,
  checkProp,
  FINITE,
  FUNCTION,
  oneOf,
  POSITIVE,
  requireProp,
  TEXT,
  type ValueRule,
} from '@blitkit/core';
import type { HistoryBucket, HistoryReader, Tag } from '@blitkit/plant';
import type { SceneNode } from '@blitkit/scene';
import { type ReactNode, useMemo } from 'react';
import { ORIENTATION, type Orientation } from '../../renderer/orientation.ts';
import { useSize } from '../../renderer/use-size.ts';
import { useLatest } from '../../runtime/use-latest.ts';
import { useTheme } from '../../theme/theme-context.tsx';
import { Box, DrawnBox } from '../layout/box.tsx';
import { axesOf, itemPropsOf, type PlotProps } from './plot/axes.ts';
import { drawCursor, useCursorControl } from './plot/cursor.ts';
import { Legend } from './plot/legend.tsx';
import { type SeriesProps, useSeries } from './plot/series.ts';
import { readBuckets, useHistory, valueAt } from './plot/use-history.ts';
import { rowOf, usePlotArea } from './plot/use-plot-area.ts';
import { Caption } from './readings/caption.tsx';
import type { Range } from './readings/range.ts';
import { NoData } from './rows/no-data.tsx';
import type { History } from './trend/history.ts';
import { PausedNote } from './trend/paused-note.tsx';
import { ageAxis, clockAxis } from './trend/time-axis.ts';
import { ageText, DAY, SECOND, useTimeFormat } from './trend/time-format.ts';
import { type Period, timelineOf } from './trend/timeline.ts';
import { Toolbar } from './trend/toolbar.tsx';
import { trace } from './trend/trace.ts';
import { cursorActions, type TrendView, useTrendView } from './trend/use-trend-view.ts';

export type { TrendView };

/** One line of a Trend. */
export interface TrendSeries extends SeriesProps {
  /** Its key in the history's samples. */
  readonly key: string;
  /** `step` holds each value until the next. Default: that for a boolean tag or one with states, and otherwise `line`. */
  readonly type?: 'line' | 'step';
}

/** One line of a Trend, which shows a tag. Its key is the tag's name. */
export interface TrendTagSeries extends Partial<TrendSeries> {
  readonly tag: Tag;
}

/** The props of `Trend`. */
export interface AnyTrendProps extends PlotProps {
  /** From `createHistory`, or any other that can be read by range. Default: the plant's. */
  history?: History | HistoryReader;
  series?: readonly (TrendSeries | TrendTagSeries)[];
  /** Short for `series={[{ tag }]}`. */
  tag?: Tag;
  /** The milliseconds in sight. Default one minute. */
  span?: number;
  /** The time at the right edge, to pause or look back. Default: the history's latest. */
  end?: number;
  /** Along the axis: ages such as `-30 s`, or the clock's times. Default: `clock` without a `history` prop. */
  times?: 'age' | 'clock';
  /** Of the clock's times. Default: the locale's. */
  timeZone?: string;
  /** Writes the history's times along the axis, in place of either. */
  formatTime?: (time: number) => string;
  /** How far the operator can zoom. Default: from 10 seconds to 30 days. */
  minSpan?: number;
  maxSpan?: number;
  /** The way that the buttons of an interactive Trend run: below it, or beside it. Default `horizontal`. */
  toolbar?: Orientation;
  /** The operator has panned, zoomed or moved the cursor. */
  onViewChange?: (view: TrendView) => unknown;
}

/** The props of a `Trend` that shows what `createHistory` returns. */
export interface TrendProps extends AnyTrendProps {
  history: History;
  series: readonly TrendSeries[];
}

const TYPE: ValueRule = oneOf(['line', 'step']);
const TIMES: ValueRule = oneOf(['age', 'clock']);
/** Dates end here. */
const LAST_DATE = 8e15;

function keyOf({ key, tag, type }: TrendSeries | TrendTagSeries, index: number): string {
  checkProp(`series[${index}].type`, type, TYPE);
  requireProp(`series[${index}].key`, key ?? tag?.name, TEXT);
  return key ?? tag?.name ?? '';
}

function checkTimes({
  span,
  end,
  times,
  timeZone,
  formatTime,
  minSpan,
  maxSpan,
  toolbar,
  onViewChange,
}: AnyTrendProps): void {
  checkProp('span', span, POSITIVE);
  checkProp('end', end, FINITE);
  checkProp('times', times, TIMES);
  checkProp('timeZone', timeZone, TEXT);
  checkProp('formatTime', formatTime, FUNCTION);
  checkProp('minSpan', minSpan, POSITIVE);
  checkProp('maxSpan', maxSpan, POSITIVE);
  checkProp('toolbar', toolbar, ORIENTATION);
  checkProp('onViewChange', onViewChange, FUNCTION);
}

function rangeOf(buckets: readonly HistoryBucket[], { span, end }: Period): Range | undefined {
  let [min, max] = [Infinity, -Infinity];
  for (const bucket of buckets) {
    if (bucket.end < end - span || bucket.start > end) continue;
    min = Math.min(min, bucket.min);
    max = Math.max(max, bucket.max);
  }
  return min <= max ? { min, max } : undefined;
}

/** A chart of a history, which scrolls as samples arrive. It takes the free space unless it has a height. */
export function Trend(props: AnyTrendProps): ReactNode {
  const {
    history: given,
    series: listed,
    tag,
    span: asked = 60_000,
    end: until,
    toolbar,
    onViewChange,
    ...rest
  } = props;
  const {
    times = given ? 'age' : 'clock',
    timeZone,
    formatTime,
    minSpan = 10 * SECOND,
    maxSpan = 30 * DAY,
    ...plot
  } = rest;
  const theme = useTheme();
  const { axes: drawn = true, antialias = theme.antialias, interactive, showValues = interactive, showLabel } = plot;
  if (tag && listed) throw new BlitkitError('give a Trend either tag or series; a series can have a tag too');
  checkTimes(props);
  const wanted: NonNullable<AnyTrendProps['series']> = tag ? [{ tag }] : (listed ?? []);
  const series = useSeries(wanted);
  const keys = wanted.map(keyOf);
  const axes = axesOf(plot, series);
  const history = useHistory(given, wanted) as HistoryReader;
  const now = until ?? history.time ?? 0;
  const view = useTrendView({ span: asked, now, minSpan, maxSpan, interactive, onViewChange });
  const { span, end, cursor } = view;
  const format = useTimeFormat(
    formatTime,
    times === 'clock' && Math.abs(end) + Math.abs(now) + span < LAST_DATE,
    timeZone,
  );

  const [size, onLayout] = useSize();
  const detail = span / Math.max(1, size?.width ?? 1);
  // A little extra on the left keeps the line's clipped end from changing as buckets drop out.
  const buckets = series.map((each, index) =>
    size ? readBuckets(history, keys[index], each, [end - span - 8 * detail, end, detail]) : [],
  );
  const ranges = buckets.map((each) => rangeOf(each, view));
  const area = usePlotArea(size, series, ranges, axes, drawn);
  const timeline = timelineOf(view, area?.plot.width ?? 2);
  const column = cursor === undefined ? undefined : timeline.columnOf(cursor);
  const control = useCursorControl(plot, area, cursorActions(view, area?.plot.width ?? 2, column));
  const values = series.map((each, index) => {
    const value = showValues || cursor !== undefined ? valueAt(history, keys[index], cursor ?? end) : undefined;
    return value === undefined ? value : each.toDisplay(value);
  });

  const ages = useMemo(
    () => (area && drawn && !format ? ageAxis(area, span, end - now) : []),
    [area, drawn, format, span, end - now],
  );
  const drawing: SceneNode[] = [];
  if (area) {
    const lines = series.flatMap(({ axis, color, states }, index) => {
      const steps = (wanted[index].type ?? (states ? 'step' : 'line')) === 'step';
      const yOf = (value: number): number => rowOf(area, axis, value, antialias && !steps ? 4 : 1);
      return trace(buckets[index], { color, antialias: antialias && !steps, steps, xOf: timeline.xOf, yOf });
    });
    drawing.push(...area.ground, timeline.scrolled('lines', area.plot, lines), ...area.figures);
    drawing.push(...(format && drawn ? clockAxis(area, timeline, format, now) : ages));
    if (column !== undefined) drawing.push(drawCursor(area, column, series, values));
  }

  const latest = history.time ?? now;
  const paused = area && (view.held || end < latest);
  const when = (): string | undefined => {
    if (cursor === undefined) return format?.dateText(end, Math.min(latest, LAST_DATE));
    return format?.exactText(cursor, now) ?? (area && ageText(area.locale, cursor - now, (now - cursor) / 2));
  };
  const empty = history.time === undefined || (view.held && ranges.every((range) => !range));
  const latestView = useLatest(view);
  const label = plot.label ?? (tag && series[0].label);
  const vertical = toolbar === 'vertical';
  const chart = (
    <DrawnBox flex={1} clip direction="ltr" draw={() => drawing} onLayout={onLayout} control={control}>
      {empty && drawn ? <NoData /> : null}
      {paused ? <PausedNote area={area} column={column} when={when()} bare={!drawn} /> : null}
    </DrawnBox>
  );
  return (
    <Box role="figure" name={label} gap={2} {...itemPropsOf(plot)}>
      {showLabel ? <Caption>{label}</Caption> : null}
      <Legend series={series} values={showValues ? values : undefined} axes={axes} width={size?.width} />
      {interactive ? (
        <Box flex={1} flexDirection={vertical ? 'row' : 'column'} gap={vertical ? theme.spacing : 2}>
          {chart}
          <Toolbar view={latestView} held={view.held} vertical={vertical} disabled={plot.disabled} />
        </Box>
      ) : (
        chart
      )}
    </Box>
  );
}
