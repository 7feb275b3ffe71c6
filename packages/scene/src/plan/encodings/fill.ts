import type { Rect } from '@blitkit/core';
import type { Encoding } from '../context.ts';
import type { PlanStep } from '../step.ts';

export function fillStep(area: Rect, value: number): PlanStep {
  return { kind: 'fill', area, value };
}

/** An area of one colour is one blit. */
export const fill: Encoding = (stats, { blitter, costs }) => {
  const twoColors = blitter.fill ? stats.twoColors : null;
  if (!twoColors || twoColors.foreground !== undefined) return undefined;
  return { cost: costs.blit - 2, steps: [fillStep(stats.area, twoColors.background)] };
};
