import { clamp, type Rect, type Size } from '@blitkit/core';
import { type Font, textWidth } from '@blitkit/fonts';
import type { Color, SceneNode, TextNode } from '@blitkit/scene';
import { useMemo } from 'react';
import { type ResolvedLocale, useLocale } from '../../../locale/locale.tsx';
import type { Theme } from '../../../theme/theme.ts';
import { resolveColor, useFont, useTheme } from '../../../theme/theme-context.tsx';
import { facesOf } from '../../../theme/theme-faces.ts';
import { type Limits, limitColor, listLimits } from '../readings/limits.ts';
import type { Range } from '../readings/range.ts';
import { figuresOf, type Scale, scaleFor, widen } from '../readings/scales.ts';
import type { Axes, Axis } from './axes.ts';
import type { Series, Side } from './series.ts';

/** What a plot is drawn with. */
export interface PlotStyle {
  readonly theme: Theme;
  readonly locale: ResolvedLocale;
  readonly font: Font;
}

/** A plot's rectangle with its value axes. It is the same object until a scale or its size changes. */
export interface PlotArea extends PlotStyle {
  /** Of the plot with its axes. */
  readonly size: Size;
  readonly plot: Rect;
  /** From the plot's top, not rounded, and perhaps far outside it. */
  yOf(side: Side, value: number): number;
  /** The field, grid and limits, which go under the series, and the figures beside them. */
  readonly ground: readonly SceneNode[];
  readonly figures: readonly SceneNode[];
}

interface ValueAxis {
  readonly scale: Scale;
  readonly labels: readonly string[] | undefined;
  readonly used: boolean;
  readonly tint: Color | undefined;
}

interface Layout extends Readonly<Record<Side, ValueAxis>> {
  readonly size: Size;
  readonly top: number;
  readonly height: number;
  readonly drawn: boolean;
  readonly limits: Limits | undefined;
}

/** Between the plot and its figures. */
export const AXIS_GAP = 4;
/** Keeps a line at the end of its scale inside the plot. */
const INSET = 2;
const FAR = 1e9;

export function figure({ font, theme }: PlotStyle, key: string, text: string, x: number, y: number): TextNode {
  return { type: 'text', key, x, y, text, font, color: theme.colors.textMuted };
}

/** A mark under the plot. */
export function tick({ theme }: PlotStyle, key: string, x: number, y: number): SceneNode {
  return { type: 'rect', key: `tick ${key}`, x, y, width: 1, height: AXIS_GAP - 1, fill: theme.colors.outline };
}

/** A whole or quarter pixel. What is out of range runs along the edge, where it is still seen. */
export function rowOf({ yOf, plot }: Pick<PlotArea, 'yOf' | 'plot'>, side: Side, value: number, grain = 1): number {
  return clamp(Math.round(yOf(side, value) * grain) / grain, 0, plot.height - 1);
}

function scaleOf({ fixed, states }: Axis, data: Range | undefined, lines: number): Pick<ValueAxis, 'scale' | 'labels'> {
  if (!states) return { scale: scaleFor(fixed, data, clamp(lines, 1, 6)), labels: undefined };
  const values = states.map(({ value }) => value);
  const [low, high] = [Math.min(...values), Math.max(...values)];
  const { min, max, step } = scaleFor({ min: fixed.min ?? low, max: fixed.max ?? high }, undefined, 1);
  const inRange = states.filter(({ value }) => value >= min && value <= max).sort((a, b) => a.value - b.value);
  const shown = inRange.filter((_, index) => index % Math.ceil((inRange.length - 1) / Math.max(1, lines) || 1) === 0);
  return { scale: { min, max, step, ticks: shown.map(({ value }) => value) }, labels: shown.map(({ label }) => label) };
}

function areaOf(layout: Layout, style: PlotStyle): PlotArea | undefined {
  const { size, top, height, drawn } = layout;
  const { font, locale, theme } = style;
  const widthOf = (texts: readonly string[]): number =>
    Math.max(0, ...texts.map((text) => textWidth(font, text) + AXIS_GAP));
  const textsOn = ({ scale, labels, used }: ValueAxis): readonly string[] =>
    drawn && used ? (labels ?? figuresOf(scale, locale, (text) => widthOf([text]) <= size.width / 3)) : [];
  const texts = { left: textsOn(layout.left), right: textsOn(layout.right) };
  // The line matters more than its figures.
  for (const side of ['right', 'left'] as const)
    if (widthOf(texts.left) + widthOf(texts.right) > size.width * 0.75) texts[side] = [];
  const x = widthOf(texts.left);
  const plot: Rect = { x, y: top, width: size.width - x - widthOf(texts.right), height };
  if (plot.width < 2 || height <= 2 * INSET) return undefined;

  const yOf = (side: Side, value: number): number => {
    const { min, max } = layout[side].scale;
    return clamp(INSET + ((max / 2 - value / 2) / (max / 2 - min / 2)) * (height - 1 - 2 * INSET) || 0, -FAR, FAR);
  };
  const gridSide: Side = layout.left.used ? 'left' : 'right';
  const { scale } = layout[gridSide];
  const rule = (key: string, value: number, fill: Color): SceneNode => {
    return { type: 'rect', key, ...plot, y: top + rowOf({ yOf, plot }, gridSide, value), height: 1, fill };
  };
  const figuresOn = (side: Side): SceneNode[] =>
    texts[side].map((text, index) => {
      const left = side === 'left' ? plot.x - AXIS_GAP - textWidth(font, text) : plot.x + plot.width + AXIS_GAP;
      const y = top + rowOf({ yOf, plot }, side, layout[side].scale.ticks[index]) - (font.height >> 1);
      return {
        ...figure(style, `${side} ${index}`, text, left, y),
        color: layout[side].tint ?? theme.colors.textMuted,
      };
    });
  const gridColor = resolveColor(theme, facesOf(theme).chart.gridColor);
  const ground: SceneNode[] = [
    { type: 'rect', key: 'plot', ...plot, fill: theme.colors.field },
    ...(drawn ? scale.ticks : []).map((at, index) => rule(`grid ${index}`, at, gridColor)),
    ...listLimits(layout.limits)
      .filter(([, at]) => at >= scale.min && at <= scale.max)
      .map(([name, at]) => rule(name, at, limitColor(theme, name, undefined))),
  ];
  return { ...style, size, plot, yOf, ground, figures: [...figuresOn('left'), ...figuresOn('right')] };
}

/** Lays a plot out. `data` is the range in sight of each series. There is none before layout, or in too small a box. */
export function usePlotArea(
  size: Size | undefined,
  series: readonly Series[],
  data: readonly (Range | undefined)[],
  axes: Axes,
  drawn: boolean,
): PlotArea | undefined {
  const [theme, locale, font] = [useTheme(), useLocale(), useFont('small')];
  const top = drawn ? Math.max(0, (font.height >> 1) - INSET) : 0;
  const height = (size?.height ?? 0) - top - (drawn ? AXIS_GAP + font.height : 0);
  const axisOn = (side: Side): ValueAxis => {
    const mine = series.filter(({ axis }) => axis === side);
    const range = data.filter((_, index) => series[index].axis === side).reduce(widen, undefined);
    // With two axes, one that serves a single series takes its colour.
    const tint = mine.length === 1 && series.length > 1 ? mine[0].color : undefined;
    return { used: mine.length > 0, tint, ...scaleOf(axes[side], range, Math.floor(height / (font.height + 10))) };
  };
  const layout = size && {
    size,
    top,
    height,
    drawn,
    limits: axes.limits,
    left: axisOn('left'),
    right: axisOn('right'),
  };
  const key = JSON.stringify(layout);
  return useMemo(() => layout && areaOf(layout, { theme, locale, font }), [key, theme, locale, font]);
}
