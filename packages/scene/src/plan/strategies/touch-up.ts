import { PlanBuilder } from '../plan-builder.ts';
import type { RegionStats } from '../region-stats.ts';
import type { ShadowBuffer } from '../shadow-buffer.ts';
import type { Strategy } from './strategy.ts';

// Above this size, searching takes long enough to ask first whether it can win.
const LARGE_PIXELS = 16_384;
const SAMPLE_STEP = 7;

function isLargelyWrong({ target, current, width }: ShadowBuffer, { area, pixels }: RegionStats): boolean {
  let wrong = 0;
  for (let y = area.y; y < area.y + area.height; y += SAMPLE_STEP)
    for (let at = y * width + area.x, end = at + area.width; at < end; at += SAMPLE_STEP)
      if (target[at] !== current[at]) wrong++;
  return wrong * SAMPLE_STEP ** 2 > pixels / 4;
}

/** Paints only what is wrong, so nothing can flicker. This one always applies. */
export const touchUp: Strategy = ({ stats, hints }, context, toBeat) => {
  if (Number.isFinite(toBeat) && stats.pixels > LARGE_PIXELS && isLargelyWrong(context.shadow, stats)) return undefined;
  return new PlanBuilder(stats.area, context, toBeat).finish(hints);
};
