import { clamp } from '@blitkit/core';
import { textWidth } from '@blitkit/fonts';
import type { SceneNode } from '@blitkit/scene';
import { formatReading } from '../../../locale/format-reading.ts';
import { AXIS_GAP, figure, type PlotArea, tick } from '../plot/use-plot-area.ts';
import { fractionOf, type Range } from '../readings/range.ts';
import { figuresOf, scaleFor } from '../readings/scales.ts';

/** What runs along a Chart. */
export interface XAxis extends Range {
  readonly unit: string | undefined;
  readonly format: ((x: number) => string) | undefined;
  /** Where the ticks go, in place of round numbers. */
  readonly ticks: readonly number[] | undefined;
}

interface Mark {
  readonly x: number;
  readonly text: string;
}

const FAR = 1e9;
const LABEL_GAP = 3 * AXIS_GAP;
const MOST_STEPS = 10;

/** From the plot's left edge, not rounded, and perhaps far outside it. */
export function columnOf(x: number, axis: Range, width: number): number {
  return clamp(fractionOf(x, axis) * (width - 1), -FAR, FAR);
}

/** Ever fewer marks, down to the two ends. */
function* choicesOf(axis: XAxis, { locale, font, plot }: PlotArea): Generator<Mark[]> {
  const write = (x: number): string => axis.format?.(x) ?? formatReading(locale, x, undefined);
  const ticks = axis.ticks?.filter((x) => x >= axis.min && x <= axis.max) ?? [];
  for (let every = Math.ceil(ticks.length / 40); every > 0 && every <= ticks.length; every++)
    yield ticks.filter((_, index) => index % every === 0).map((x) => ({ x, text: write(x) }));
  for (let steps = MOST_STEPS; steps > 1; steps--) {
    const scale = scaleFor(axis, undefined, steps);
    const texts = axis.format
      ? scale.ticks.map(write)
      : figuresOf(scale, locale, (text) => textWidth(font, text) < plot.width / 5);
    if (scale.ticks.length > 1) yield scale.ticks.map((x, index) => ({ x, text: texts[index] }));
  }
  yield [axis.min, axis.max].map((x) => ({ x, text: write(x) }));
}

/** As many ticks as have room for their labels. The last label carries the unit. */
export function drawXAxis(area: PlotArea, axis: XAxis): SceneNode[] {
  const { plot, size, font } = area;
  const top = plot.y + plot.height;
  for (const marks of choicesOf(axis, area)) {
    const labels = marks.map(({ x, text: number }, index) => {
      const text = axis.unit && index === marks.length - 1 ? `${number} ${axis.unit}` : number;
      const [at, width] = [plot.x + Math.round(columnOf(x, axis, plot.width)), textWidth(font, text)];
      return { at, text, width, left: clamp(at - (textWidth(font, number) >> 1), 0, size.width - width) };
    });
    if (
      labels.every(
        ({ left }, index) => left >= (index ? labels[index - 1].left + labels[index - 1].width + LABEL_GAP : 0),
      )
    )
      return labels.flatMap(({ at, text, left }, index) => [
        tick(area, `${index}`, at, top),
        figure(area, `x ${index}`, text, left, top + AXIS_GAP),
      ]);
  }
  return [];
}
