import type { Rect } from '@blitkit/core';
import type { Encoding, Step } from '../step.ts';

export function fillStep(area: Rect, value: number): Step {
  return { area, command: 'fill', foreground: value, emit: (out) => out.fill(area, value) };
}

/** An area of one colour is one blit. */
export const fill: Encoding = (survey, { blitter, costs }) => {
  const duotone = blitter.fill ? survey.duotone : null;
  if (!duotone || duotone.foreground !== undefined) return undefined;
  return { cost: costs.blit - 2, steps: [fillStep(survey.area, duotone.background)] };
};
