import type { Rect } from '@blitkit/core';
import { PlanBuilder } from '../plan-builder.ts';
import type { ShadowBuffer } from '../shadow-buffer.ts';
import type { Strategy } from './strategy.ts';

// Above this size, searching takes long enough to ask first whether it can win.
const LARGE_PIXELS = 16_384;
const SAMPLE_STEP = 7;

function isLargelyWrong({ target, current }: ShadowBuffer, { x, y, width, height }: Rect): boolean {
  const stride = target.stride * SAMPLE_STEP;
  const rows = Math.ceil(height / SAMPLE_STEP);
  const wrong = target.kernels.countDifferent(
    target.addressOf(x, y),
    stride,
    current.addressOf(x, y),
    stride,
    width,
    rows,
  );
  return wrong > (width * rows) / 4;
}

/** Paints only what is wrong, so nothing can flicker. This one always applies. */
export const touchUp: Strategy = ({ stats, hints }, context, toBeat) => {
  if (Number.isFinite(toBeat) && stats.pixels > LARGE_PIXELS && isLargelyWrong(context.shadow, stats.area))
    return undefined;
  return new PlanBuilder(stats.area, context, toBeat).finish(hints);
};
