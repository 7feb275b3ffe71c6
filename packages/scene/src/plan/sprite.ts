import { type Rect, sameRect } from '@blitkit/core';
import type { Encoding, PlanContext } from './context.ts';
import { expand } from './encodings/expand.ts';
import { cheapest, SINGLE_BLITS } from './encodings/index.ts';
import { fitsCache, newTile, storeStep } from './encodings/tile.ts';
import { RegionStats } from './region-stats.ts';
import { ANY_COST, type Candidate } from './step.ts';

// A sprite that is kept will be used again, so only this share of its cost is counted.
const KEPT_SHARE = 0.5;
const WHOLE: readonly Encoding[] = [...SINGLE_BLITS, expand];

/** Paints a sprite's wrong pixels, and keeps the sprite if that makes it cheaper the next time. */
export function encodeSprite(stats: RegionStats, wrong: Rect, context: PlanContext): Candidate | undefined {
  const { shadow, costs, offScreen } = context;
  const whole = cheapest(stats, context, ANY_COST, WHOLE);
  if (whole && whole.cost <= costs.blit + 1) return whole;
  const piecemeal = cheapest(new RegionStats(shadow, wrong), context, whole?.cost ?? ANY_COST);
  if (whole || !piecemeal) return piecemeal ?? whole;
  if (stats.kind !== 'sprite' || piecemeal.cost < 1.5 * costs.blit || !fitsCache(stats, context)) return piecemeal;

  const cost = Math.max(costs.blit, piecemeal.cost * KEPT_SHARE);
  // It can be stored from the screen only if it has no wrong pixels outside this region.
  const canStore = !offScreen && sameRect(shadow.wrongBounds(stats.area), wrong);
  const sentWhole = newTile(stats, context, canStore ? piecemeal.cost + costs.blit : 2 * piecemeal.cost);
  if (sentWhole) return { cost, steps: sentWhole.steps };
  return canStore ? { cost, steps: [...piecemeal.steps, storeStep(stats)] } : piecemeal;
}
