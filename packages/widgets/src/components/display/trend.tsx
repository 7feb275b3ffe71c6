import {
  BlitkitError,
  checkProp,
  FINITE,
  FUNCTION,
  oneOf,
  POSITIVE,
  requireProp,
  type Size,
  TEXT,
  type ValueRule,
} from '@blitkit/core';
import type { SceneNode } from '@blitkit/scene';
import { type ReactNode, useSyncExternalStore } from 'react';
import { useLocale } from '../../locale/locale.tsx';
import type { ItemProps } from '../../renderer/layout-props.ts';
import type { ColorProp } from '../../theme/theme.ts';
import { resolveColor, useFont, useTheme } from '../../theme/theme-context.tsx';
import { Box, Row } from '../layout/box.tsx';
import { Canvas } from '../layout/canvas.tsx';
import { Label } from '../layout/label.tsx';
import { Caption, type CaptionProps } from './caption.tsx';
import { checkLimits, type Limits } from './readings/limits.ts';
import { checkRange } from './readings/range.ts';
import { formatReading } from './readings/use-reading.ts';
import { NoData } from './rows/no-data.tsx';
import { type Chart, drawChart } from './trend/chart.ts';
import { type History, TieredHistory } from './trend/history.ts';

/** One line of a Trend. */
export interface TrendSeries {
  /** Its key in the history's samples. */
  readonly key: string;
  /** Puts it in the legend. */
  readonly label?: string;
  readonly unit?: string;
  /** Of its value in the legend. */
  readonly decimals?: number;
  /** Default: the next of the theme's `series`. */
  readonly color?: ColorProp;
  /** Default `left`. */
  readonly axis?: 'left' | 'right';
}

/** The props of `Trend`. */
export interface TrendProps extends ItemProps, CaptionProps {
  /** From `createHistory`. */
  history: History;
  series: readonly TrendSeries[];
  /** The milliseconds in sight. Default one minute. */
  span?: number;
  /** The time at the right edge, to pause or look back. Default: the history's latest. */
  end?: number;
  /** The ends of the left axis. One that is left out follows the data in sight. */
  min?: number;
  max?: number;
  /** The same for the right axis. */
  rightMin?: number;
  rightMax?: number;
  /** Drawn as lines, on the left axis. */
  limits?: Limits;
  /** Writes the history's times along the axis, which then scrolls. Default: ages, such as `-30 s`. */
  formatTime?: (time: number) => string;
  /** False leaves the plot bare, as a sparkline. Default true. */
  axes?: boolean;
  /** Write the latest values in the legend. */
  showValues?: boolean;
  /** Smooth lines. Default: the theme's. */
  antialias?: boolean;
}

const SERIES: ValueRule = {
  expected: "an array such as [{ key: 'level', label: 'Level' }]",
  accepts: (series) => Array.isArray(series) && series.length > 0,
};
const SIDES: ValueRule = oneOf(['left', 'right']);

function checkEnds(min: number | undefined, max: number | undefined): void {
  checkProp('min', min, FINITE);
  checkProp('max', max, FINITE);
  if (min !== undefined && max !== undefined) checkRange({ min, max });
}

/** A chart of a history, which scrolls as samples arrive. It takes the free space unless it has a height. */
export function Trend(props: TrendProps): ReactNode {
  const theme = useTheme();
  const { history, series, span = 60_000, end, min, max, rightMin, rightMax, limits, formatTime, ...rest } = props;
  const { axes = true, showValues, antialias = theme.antialias, label, showLabel, ...box } = rest;
  if (!(history instanceof TieredHistory)) throw new BlitkitError('history takes what createHistory returns');
  requireProp('series', series, SERIES);
  requireProp('span', span, POSITIVE);
  checkProp('end', end, FINITE);
  checkProp('formatTime', formatTime, FUNCTION);
  checkEnds(min, max);
  checkEnds(rightMin, rightMax);
  checkLimits(limits);
  useSyncExternalStore(history.subscribe, history.version);
  const locale = useLocale();
  const lines = series.map((each, index) => {
    requireProp(`series[${index}].key`, each?.key, TEXT);
    checkProp(`series[${index}].axis`, each.axis, SIDES);
    const color = each.color ?? theme.series[index % theme.series.length];
    return { ...each, axis: each.axis ?? 'left', color: resolveColor(theme, color, `series[${index}].color`) };
  });
  const chart: Chart = {
    history,
    series: lines,
    ranges: { left: { min, max }, right: { min: rightMin, max: rightMax } },
    limits,
    span,
    end: end ?? history.time ?? 0,
    axes,
    antialias,
    formatTime,
    theme,
    locale,
    font: useFont('small'),
  };
  const named = lines.filter((each) => each.label);
  return (
    <Box role="figure" name={label} flexGrow={box.height === undefined ? 1 : 0} flexShrink={1} gap={2} {...box}>
      {showLabel ? <Caption>{label}</Caption> : null}
      <Row hidden={named.length === 0} columnGap={theme.spacing * 2} flexWrap={showValues ? 'nowrap' : 'wrap'}>
        {named.map(({ key, label: name, unit, decimals, color }) => (
          // Equal shares, so that a value that grows pushes nothing along.
          <Row key={key} flex={showValues ? 1 : undefined} gap={5} alignItems="center">
            <Box width={10} height={3} background={color} />
            <Label font="small" color="textMuted" wrap={false}>
              {unit && !showValues ? `${name} (${unit})` : name}
            </Label>
            <Label hidden={!showValues} font="small" wrap={false} flexShrink={0}>
              {showValues ? `${formatReading(locale, history.latest(key), decimals)} ${unit ?? ''}`.trim() : ''}
            </Label>
          </Row>
        ))}
      </Row>
      <Canvas flex={1} draw={(size: Size): SceneNode[] => drawChart(chart, size)}>
        {history.time === undefined && axes ? <NoData /> : null}
      </Canvas>
    </Box>
  );
}
