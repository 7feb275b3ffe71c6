import type { Rect } from '@blitkit/core';
import { clamp, type Size } from '@blitkit/core';
import { type Font, textWidth } from '@blitkit/fonts';
import type { Color, GroupNode, SceneNode, TextNode } from '@blitkit/scene';
import type { Locale } from '../../../locale/locale.tsx';
import type { Theme } from '../../../theme/theme.ts';
import { resolveColor } from '../../../theme/theme-context.tsx';
import { facesOf } from '../../../theme/theme-faces.ts';
import { type Limits, listLimits, toneOf } from '../readings/limits.ts';
import type { Range } from '../readings/range.ts';
import type { TieredHistory } from './history.ts';
import { multiplesIn, type Scale, scaleFor, timeStepFor } from './scales.ts';
import type { Bucket } from './tier.ts';
import { trace } from './trace.ts';

export type Side = 'left' | 'right';

/** All that decides a Trend's picture. */
export interface Chart {
  readonly history: TieredHistory;
  readonly series: readonly { readonly key: string; readonly color: Color; readonly axis: Side }[];
  readonly ranges: Readonly<Record<Side, Partial<Range>>>;
  readonly limits: Limits | undefined;
  readonly span: number;
  readonly end: number;
  readonly axes: boolean;
  readonly antialias: boolean;
  readonly formatTime: ((time: number) => string) | undefined;
  readonly theme: Theme;
  readonly locale: Locale;
  readonly font: Font;
}

/** Where times fall. A moment keeps its column for ever, so that the passing of time is a move by whole pixels. */
interface Timeline {
  xOf(time: number): number;
  /** Puts nodes that were placed by `xOf` behind a window. */
  scrolled(key: string, window: Rect, children: SceneNode[]): GroupNode;
}

const GAP = 4;
/** Keeps a line at the end of its scale inside the plot. */
const INSET = 2;
// Columns are counted from a multiple of this, which keeps them within the scene's coordinates.
const EPOCH_COLUMNS = 2 ** 20;

function timelineOf({ span, end }: Chart, width: number): Timeline {
  const columnOf = (time: number): number => Math.floor((time * (width - 1)) / span);
  const origin = Math.round(columnOf(end) / EPOCH_COLUMNS) * EPOCH_COLUMNS;
  const shift = width - 1 - (columnOf(end) - origin);
  return {
    xOf: (time) => clamp(columnOf(time) - origin, -EPOCH_COLUMNS, EPOCH_COLUMNS),
    scrolled: (key, { x, y, ...clip }, children) => ({
      type: 'group',
      key,
      x,
      y,
      clip,
      children: [{ type: 'group', x: shift, children }],
    }),
  };
}

function rangeOf(buckets: readonly Bucket[], { span, end }: Chart): Range | undefined {
  const shown = buckets.filter((bucket) => bucket.end >= end - span && bucket.start <= end);
  if (shown.length === 0) return undefined;
  return shown.reduce<Range>(
    (all, { min, max }) => ({ min: Math.min(all.min, min), max: Math.max(all.max, max) }),
    shown[0],
  );
}

function label({ font, theme }: Chart, key: string, text: string, x: number, y: number): TextNode {
  return { type: 'text', key, x, y, text, font, color: theme.colors.textMuted };
}

/** Ages that stand still, or times of day that scroll along. */
function timeAxis(chart: Chart, plot: Rect, timeline: Timeline): SceneNode[] {
  const { span, end, formatTime, font, locale } = chart;
  const room = textWidth(font, formatTime ? formatTime(0) : '-00 min') + 5 * GAP;
  const { step, unit, symbol } = timeStepFor(span, Math.max(1, Math.floor(plot.width / room)));
  const top = plot.y + plot.height;
  const tick = (key: string, x: number, y: number): SceneNode => ({
    type: 'rect',
    key: `tick ${key}`,
    x,
    y,
    width: 1,
    height: GAP - 1,
    fill: chart.theme.colors.outline,
  });
  if (formatTime) {
    const nodes = multiplesIn({ min: end - span, max: end }, step).flatMap((time) => {
      const [x, text] = [timeline.xOf(time), formatTime(time)];
      const half = Math.ceil(textWidth(font, text) / 2);
      const toRight = timeline.xOf(end) - x;
      const hidden = Math.min(toRight, plot.width - 1 - toRight) < half;
      return [tick(`${time}`, x, 0), { ...label(chart, `${time}`, text, x - half, GAP), hidden }];
    });
    return [timeline.scrolled('times', { ...plot, y: top, height: GAP + font.height }, nodes)];
  }
  return multiplesIn({ min: -span, max: 0 }, step).flatMap((age) => {
    const x = plot.x + Math.round((1 + age / span) * (plot.width - 1));
    const text = age === 0 ? '0' : `${locale.formatNumber(age / unit)} ${symbol}`;
    const width = textWidth(font, text);
    const left = clamp(x - (width >> 1), plot.x, plot.x + plot.width - width);
    return [tick(`${age}`, x, top), label(chart, `age ${age}`, text, left, top + GAP)];
  });
}

export function drawChart(chart: Chart, size: Size): SceneNode[] {
  const { history, span, end, axes, antialias, font, locale, theme } = chart;
  const top = axes ? Math.max(0, (font.height >> 1) - INSET) : 0;
  const height = size.height - top - (axes ? GAP + font.height : 0);
  const detail = span / Math.max(1, size.width);
  // A little extra on the left keeps the line's clipped end from changing as buckets drop out.
  const series = chart.series.map((each) => ({
    ...each,
    buckets: history.read(each.key, end - span - 8 * detail, end, detail),
  }));

  const axisOn = (side: Side): { scale: Scale; figures: string[]; width: number } => {
    const mine = series.filter(({ axis }) => axis === side);
    const data = rangeOf(
      mine.flatMap(({ buckets }) => buckets),
      chart,
    );
    const scale = scaleFor(chart.ranges[side], data, clamp(Math.floor(height / (font.height + 10)), 1, 6));
    const figures = axes && mine.length > 0 ? scale.ticks.map((at) => locale.formatNumber(at, scale.decimals)) : [];
    return { scale, figures, width: Math.max(0, ...figures.map((text) => textWidth(font, text) + GAP)) };
  };
  const sides = { left: axisOn('left'), right: axisOn('right') };
  const plot: Rect = { x: sides.left.width, y: top, width: size.width - sides.left.width - sides.right.width, height };
  if (plot.width < 2 || height <= 2 * INSET) return [];

  /** From the plot's top. What is out of range runs along the edge, where it is still seen. */
  const yOf = (side: Side, value: number, grain = 1): number => {
    const { min, max } = sides[side].scale;
    const y = INSET + ((max - value) / (max - min)) * (height - 1 - 2 * INSET);
    return clamp(Math.round(y * grain) / grain || 0, 0, height - 1);
  };
  const gridSide: Side = series.some(({ axis }) => axis === 'left') ? 'left' : 'right';
  const rule = (key: string, value: number, fill: Color): SceneNode => ({
    type: 'rect',
    key,
    ...plot,
    y: top + yOf(gridSide, value),
    height: 1,
    fill,
  });
  const { scale } = sides[gridSide];
  const timeline = timelineOf(chart, plot.width);
  const figuresOn = (side: Side): SceneNode[] =>
    sides[side].figures.map((text, index) => {
      const x = side === 'left' ? plot.x - GAP - textWidth(font, text) : plot.x + plot.width + GAP;
      const y = top + yOf(side, sides[side].scale.ticks[index]) - (font.height >> 1);
      const mine = series.filter(({ axis }) => axis === side);
      // With two axes, one that serves a single series takes its colour.
      const tint = mine.length === 1 && series.length > 1 ? { color: mine[0].color } : {};
      return { ...label(chart, `${side} ${index}`, text, x, y), ...tint };
    });
  const lines = series.flatMap(({ buckets, axis, color }) =>
    trace(buckets, timeline.xOf, (value) => yOf(axis, value, antialias ? 4 : 1)).map(
      (points): SceneNode => ({
        type: 'polyline',
        points,
        color,
        antialias,
        thickness: points.length === 1 ? 2.5 : antialias ? 1.5 : 1,
      }),
    ),
  );
  const gridColor = resolveColor(theme, facesOf(theme).chart.gridColor);
  return [
    { type: 'rect', key: 'plot', ...plot, fill: theme.colors.field },
    ...(axes ? scale.ticks : []).map((at, index) => rule(`grid ${index}`, at, gridColor)),
    ...listLimits(chart.limits)
      .filter(([, at]) => at >= scale.min && at <= scale.max)
      .map(([name, at]) => rule(name, at, theme.colors[toneOf(name)])),
    timeline.scrolled('lines', plot, lines),
    ...figuresOn('left'),
    ...figuresOn('right'),
    ...(axes ? timeAxis(chart, plot, timeline) : []),
  ];
}
