import { checkProp, FINITE } from '@blitkit/core';
import type { ItemProps } from '../../../renderer/layout-props.ts';
import type { CaptionProps } from '../readings/caption.tsx';
import { checkLimits, type Limits, listLimits } from '../readings/limits.ts';
import { checkRange, type Range } from '../readings/range.ts';
import type { Series, Side, State } from './series.ts';

/** The props that a Trend and a Chart share. With tags, values are in the stored unit. */
export interface PlotProps extends ItemProps, CaptionProps {
  /** The ends of the left axis. One that is left out is that of the series' tags, or else follows the data in sight. */
  min?: number;
  max?: number;
  /** The same for the right axis. */
  rightMin?: number;
  rightMax?: number;
  /** Drawn as lines, on the left axis. Default: those of its tag, if it has just one series. */
  limits?: Limits;
  /** False leaves the plot bare, as a sparkline. Default true. */
  axes?: boolean;
  /** Write the values at the cursor, or else the latest in sight, in the legend. Default: if it is `interactive`. */
  showValues?: boolean;
  /** Smooth lines. Default: the theme's. */
  antialias?: boolean;
  /** The operator can set a cursor, and pan and zoom a Trend. */
  interactive?: boolean;
  disabled?: boolean;
  autoFocus?: boolean;
}

/** One value axis, in the unit that is shown. */
export interface Axis {
  readonly fixed: Partial<Range>;
  /** Written in place of numbers, if all its series have the same ones. */
  readonly states: readonly State[] | undefined;
}

/** Both value axes, and the lines across the plot. */
export interface Axes extends Readonly<Record<Side, Axis>> {
  readonly limits: Limits | undefined;
}

export function checkEnds(min: number | undefined, max: number | undefined, names: readonly string[]): void {
  checkProp(names[0], min, FINITE);
  checkProp(names[1], max, FINITE);
  if (min !== undefined && max !== undefined) checkRange({ min, max }, names);
}

function axisOf(series: readonly Series[], min: number | undefined, max: number | undefined): Axis {
  const [first] = series;
  const end = (name: 'min' | 'max', given: number | undefined): number | undefined => {
    if (!first) return given;
    if (given !== undefined) return first.toDisplay(given);
    const ends = series.map(({ format }) => format?.[name]);
    return ends.every((each) => each !== undefined) ? Math[name](...ends) : undefined;
  };
  const [low, high] = [end('min', min), end('max', max)];
  // An end that is given wins over a tag's that it has crossed.
  const crossed = low !== undefined && high !== undefined && low >= high;
  const fixed = {
    min: crossed && min === undefined ? undefined : low,
    max: crossed && max === undefined ? undefined : high,
  };
  const alike = first?.states && series.every(({ states }) => JSON.stringify(states) === JSON.stringify(first.states));
  return { fixed, states: alike ? first.states : undefined };
}

export function axesOf({ min, max, rightMin, rightMax, limits }: PlotProps, series: readonly Series[]): Axes {
  checkLimits(limits);
  checkEnds(min, max, ['min', 'max']);
  checkEnds(rightMin, rightMax, ['rightMin', 'rightMax']);
  const [left, right] = (['left', 'right'] as const).map((side) => series.filter(({ axis }) => axis === side));
  const given =
    limits && Object.fromEntries(listLimits(limits).map(([name, at]) => [name, left[0]?.toDisplay(at) ?? at]));
  return {
    left: axisOf(left, min, max),
    right: axisOf(right, rightMin, rightMax),
    limits: given ?? (left.length === 1 ? left[0].format?.limits : undefined),
  };
}

/** The props that place a plot's outermost Box. */
export function itemPropsOf(props: PlotProps): ItemProps {
  const { min, max, rightMin, rightMax, limits, axes, showValues, antialias, ...rest } = props;
  const { interactive, disabled, autoFocus, label, showLabel, ...item } = rest;
  return { flexGrow: item.height === undefined ? 1 : 0, flexShrink: 1, ...item };
}
