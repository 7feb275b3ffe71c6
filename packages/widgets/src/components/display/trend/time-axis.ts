import { clamp } from '@blitkit/core';
import { textWidth } from '@blitkit/fonts';
import type { SceneNode } from '@blitkit/scene';
import { AXIS_GAP, figure, type PlotArea, tick } from '../plot/use-plot-area.ts';
import { multiplesIn } from '../readings/scales.ts';
import { ageText, DAY, MINUTE, SECOND, TIME_STEPS, type TimeFormat, timeStep } from './time-format.ts';
import type { Timeline } from './timeline.ts';

/** The room that labels like to have between them, and the least. */
const [WIDE_GAP, LEAST_GAP] = [5 * AXIS_GAP, 2 * AXIS_GAP];

/** A label at each end, for a plot that is too narrow for two round times. The first pair that fits is used. */
function endLabels(area: PlotArea, pairs: readonly (readonly [string, string])[]): SceneNode[] {
  const { plot, size, font } = area;
  const widthOf = (pair: readonly string[]): number => textWidth(font, pair[0]) + AXIS_GAP + textWidth(font, pair[1]);
  const pair = pairs.find((each) => widthOf(each) <= size.width);
  if (!pair) return [];
  const top = plot.y + plot.height;
  const width = Math.max(plot.width, widthOf(pair));
  const left = clamp(plot.x + plot.width - width, 0, size.width - width);
  return [
    tick(area, 'start', plot.x, top),
    figure(area, 'start', pair[0], left, top + AXIS_GAP),
    tick(area, 'end', plot.x + plot.width - 1, top),
    figure(area, 'end', pair[1], left + width - textWidth(font, pair[1]), top + AXIS_GAP),
  ];
}

function endAges({ locale }: PlotArea, span: number, age: number): [string, string] {
  const unit = span % MINUTE === 0 || span > 2 * MINUTE ? span : SECOND;
  return [ageText(locale, age - span, unit), ageText(locale, age, unit)];
}

/** Ages, of which the right edge's is `age`. While that stays the same they stand still. */
export function ageAxis(area: PlotArea, span: number, age: number): SceneNode[] {
  const { plot, font, locale } = area;
  const ticksOf = (step: number): number[] => multiplesIn({ min: age - span, max: age }, step);
  const stepFor = (widest: string): number =>
    timeStep(span / Math.max(1, Math.floor(plot.width / (textWidth(font, widest) + WIDE_GAP))));
  const usual = stepFor('-00 min');
  // Far in the past the labels are longer.
  const step = age === 0 ? usual : Math.max(usual, stepFor(ageText(locale, ticksOf(usual)[0] ?? age, usual)));
  const top = plot.y + plot.height;
  let free = -Infinity;
  const labels = ticksOf(step).map((at) => {
    const x = plot.x + Math.round((1 + (at - age) / span) * (plot.width - 1));
    const text = ageText(locale, at, step);
    const width = textWidth(font, text);
    const left = clamp(x - (width >> 1), plot.x, plot.x + plot.width - width);
    const hidden = left < free || width > plot.width;
    if (!hidden) free = left + width + 2;
    return { at, x, text, left, hidden };
  });
  if (labels.filter(({ hidden }) => !hidden).length < 2) return endLabels(area, [endAges(area, span, age)]);
  return labels.flatMap(({ at, x, text, left, hidden }) => [
    tick(area, `${at}`, x, top),
    { ...figure(area, `age ${at}`, text, left, top + AXIS_GAP), hidden },
  ]);
}

/** A step that has two whole labels in sight wherever the axis is scrolled to, if there is one. */
function scrollingStep({ plot, font }: PlotArea, span: number, format: TimeFormat): number | undefined {
  const widthAt = (step: number): number => textWidth(font, format.sample(step));
  const pixelsOf = (step: number): number => (step / span) * (plot.width - 1);
  const roomy = (step: number): number =>
    timeStep(span / Math.max(1, Math.floor(plot.width / (widthAt(step) + WIDE_GAP))));
  const usual = roomy(roomy(span));
  const days = [Math.floor(span / DAY / 2.5), Math.floor(span / DAY / 3)].map((count) => count * DAY);
  const steps = [usual, ...[...days, ...TIME_STEPS.toReversed()].filter((step) => step > 0 && step < usual)];
  return steps.find(
    (step) => 2 * pixelsOf(step) + widthAt(step) + 2 <= plot.width && pixelsOf(step) >= widthAt(step) + LEAST_GAP,
  );
}

/** Times that scroll along with the lines. */
export function clockAxis(area: PlotArea, timeline: Timeline, format: TimeFormat, now: number): SceneNode[] {
  const { plot, font } = area;
  const { span, end } = timeline;
  const step = scrollingStep(area, span, format);
  if (step === undefined) {
    const ends = (detail: number): [string, string] => [
      format.tickText(end - span, detail),
      format.tickText(end, detail),
    ];
    const details = span >= DAY ? [DAY] : span >= MINUTE ? [MINUTE] : [SECOND];
    return endLabels(area, [...details.map(ends), endAges(area, span, end - now)]);
  }
  let free = -Infinity;
  const nodes = format.ticksIn({ min: end - span, max: end }, step).flatMap((time) => {
    const [x, text] = [timeline.xOf(time), format.tickText(time, step)];
    const half = Math.ceil(textWidth(font, text) / 2);
    const toRight = timeline.xOf(end) - x;
    const hidden = Math.min(toRight, plot.width - 1 - toRight) < half || x - half < free;
    if (!hidden) free = x + half;
    return [tick(area, `${time}`, x, 0), { hidden, ...figure(area, `${time}`, text, x - half, AXIS_GAP) }];
  });
  return [timeline.scrolled('times', { ...plot, y: plot.y + plot.height, height: AXIS_GAP + font.height }, nodes)];
}
