import { BlitkitError, checkProp, clamp, FINITE, FUNCTION, POSITIVE, TEXT } from '@blitkit/core';
import type { Tag } from '@blitkit/plant';
import type { SceneNode } from '@blitkit/scene';
import { type ReactNode, useMemo, useState } from 'react';
import { formatReading } from '../../locale/format-reading.ts';
import { useSize } from '../../renderer/use-size.ts';
import { useDisplay } from '../../runtime/runtime.ts';
import { useTheme } from '../../theme/theme-context.tsx';
import { Box, DrawnBox } from '../layout/box.tsx';
import { Label } from '../layout/label.tsx';
import { chartCursorActions, cursorDecimals } from './chart/cursor-actions.ts';
import { drawSeries } from './chart/draw-series.ts';
import { type ChartPoint, type ChartType, distinctXs, extentOf, yAt } from './chart/points.ts';
import { type ChartDataProps, type ChartSeries, useChartData } from './chart/use-chart-data.ts';
import { columnOf, drawXAxis } from './chart/x-axis.ts';
import { axesOf, checkEnds, itemPropsOf, type PlotProps } from './plot/axes.ts';
import { drawCursor, useCursorControl } from './plot/cursor.ts';
import { Legend } from './plot/legend.tsx';
import { PlotNote } from './plot/plot-note.tsx';
import { useSeries } from './plot/series.ts';
import { usePlotArea } from './plot/use-plot-area.ts';
import { Caption } from './readings/caption.tsx';
import { widen } from './readings/scales.ts';
import { NoData } from './rows/no-data.tsx';

export type { ChartPoint, ChartSeries };

/** The props of `Chart`. */
export interface ChartProps extends PlotProps, ChartDataProps {
  series?: readonly ChartSeries[];
  /** Short for `series={[{ tag }]}`. */
  tag?: Tag;
  /** Written after the last number along the x axis. */
  xUnit?: string;
  /** Writes an x, such as the name of a bar. */
  formatX?: (x: number) => string;
  /** An x to draw a line at, such as how far a run has come. Without a cursor, the legend has the values there. */
  marker?: number;
}

const isFilled = (type: ChartType): boolean => type === 'bars' || type === 'area';
const ZERO = { min: 0, max: 0 } as const;

/** Plots y against x as lines, steps, areas, points or bars. It takes the free space unless it has a height. */
export function Chart(props: ChartProps): ReactNode {
  const { series: listed, tag, xMin, xMax, history, startTime, endTime, timer, timeUnit, ...others } = props;
  const { xUnit, formatX, marker, ...plot } = others;
  if (tag && listed) throw new BlitkitError('give a Chart either tag or series; a series can have a tag too');
  const given: readonly ChartSeries[] = tag ? [{ tag }] : (listed ?? []);
  const theme = useTheme();
  const { format } = useDisplay().screen;
  const { axes: drawn = true, antialias = theme.antialias, interactive, showValues = interactive, showLabel } = plot;
  checkEnds(xMin, xMax, ['xMin', 'xMax']);
  for (const name of ['startTime', 'endTime', 'marker'] as const) checkProp(name, props[name], FINITE);
  checkProp('timeUnit', timeUnit, POSITIVE);
  checkProp('xUnit', xUnit, TEXT);
  checkProp('formatX', formatX, FUNCTION);
  const series = useSeries(given);
  const label = plot.label ?? (tag && series[0].label);
  const axes = axesOf(plot, series);
  const [size, onLayout] = useSize();
  const data = useChartData(props, given, series, Math.max(1, size?.width ?? 1));
  const { runs, types, xRange, barXs, pitch, latest } = data;
  const { min, max } = xRange;
  // Bars and areas stand on 0.
  const ranges = runs.map((each, index) => widen(extentOf(each, 1, xRange), isFilled(types[index]) ? ZERO : undefined));
  const area = usePlotArea(size, series, ranges, axes, drawn);
  const width = area?.plot.width ?? 2;

  const [placed, setCursor] = useState<number>();
  const inSight = (x: number | undefined): number | undefined =>
    x !== undefined && x >= min && x <= max ? x : undefined;
  const cursor = interactive ? inSight(placed) : undefined;
  const pixelOf = (x: number): number => clamp(Math.round(columnOf(x, xRange, width)), 0, width - 1);
  const column = cursor === undefined ? cursor : pixelOf(cursor);
  const stops = (): number[] => (types.every((type) => type === 'bars' || type === 'points') ? distinctXs(runs) : []);
  const control = useCursorControl(plot, area, chartCursorActions({ xRange, width, cursor, column, stops, setCursor }));
  const values = runs.map((each, index) => {
    if (cursor !== undefined) return yAt(each, types[index], cursor);
    if (!showValues) return undefined;
    if (given[index].points) return marker === undefined ? marker : yAt(each, types[index], marker);
    const stored = latest(index);
    return stored === undefined ? stored : series[index].toDisplay(stored);
  });

  const xNodes = useMemo(() => {
    const ticks = barXs.length > 0 ? barXs : undefined;
    return area && drawn ? drawXAxis(area, { min, max, unit: xUnit, format: formatX, ticks }) : [];
  }, [area, drawn, min, max, xUnit, formatX, barXs.join()]);
  const drawing: SceneNode[] = [];
  if (area) {
    const places = types.filter((type) => type === 'bars').length;
    const groups = series.map(({ color, axis }, index): SceneNode => {
      const place = types.slice(0, index).filter((type) => type === 'bars').length;
      const look = {
        type: types[index],
        dashed: Boolean(given[index].dashed),
        color,
        axis,
        antialias,
        flatFill: format === 'rgb332',
        pitch,
        place,
        places,
      };
      return { type: 'group', key: index, children: drawSeries(runs[index], look, area, xRange) };
    });
    // Filled series go underneath, where they hide no line.
    groups.sort((a, b) => Number(isFilled(types[Number(b.key)])) - Number(isFilled(types[Number(a.key)])));
    const { x, y, height } = area.plot;
    const line = inSight(marker);
    if (line !== undefined)
      groups.push({
        type: 'rect',
        key: 'marker',
        x: pixelOf(line),
        y: 0,
        width: 1,
        height,
        fill: theme.colors.outline,
      });
    drawing.push(...area.ground, { type: 'group', key: 'series', x, y, clip: { width, height }, children: groups });
    drawing.push(...area.figures, ...xNodes);
    if (column !== undefined) drawing.push(drawCursor(area, column, series, values));
  }
  // A plan has no value of its own to show until there is a place on it.
  const legend = showValues
    ? values.map((value, index) => (given[index].points && (cursor ?? marker) === undefined ? null : value))
    : undefined;
  return (
    <Box role="figure" name={label} gap={2} {...itemPropsOf(plot)}>
      {showLabel ? <Caption>{label}</Caption> : null}
      <Legend
        series={series}
        values={legend}
        axes={axes}
        width={size?.width}
        dashed={given.map(({ dashed }) => dashed)}
      />
      <DrawnBox flex={1} clip direction="ltr" draw={() => drawing} onLayout={onLayout} control={control}>
        {drawn && runs.every((each) => each.length === 0) ? <NoData /> : null}
        {area && cursor !== undefined ? (
          <PlotNote area={area} column={column}>
            <Label font="small" color="text" wrap={false}>
              {`${formatX?.(cursor) ?? formatReading(area.locale, cursor, cursorDecimals(xRange))} ${xUnit ?? ''}`.trim()}
            </Label>
          </PlotNote>
        ) : null}
      </DrawnBox>
    </Box>
  );
}
