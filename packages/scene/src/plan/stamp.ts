import { type Rect, sameRect } from '@blitkit/core';
import { expand } from './encodings/expand.ts';
import { cheapest, SINGLE_BLITS } from './encodings/index.ts';
import { fitsCache, newTile, storeStep } from './encodings/tile.ts';
import { ANY_COST, type Candidate, type Means } from './step.ts';
import { Survey } from './survey.ts';

// A stamp that is kept will be used again, so only this share of its cost is held against the strategy that keeps it.
const KEPT_SHARE = 0.5;

/** Paints a stamp's wrong pixels, and keeps the stamp if that makes it cheaper the next time. */
export function encodeStamp(survey: Survey, wrong: Rect, means: Means): Candidate | undefined {
  const { sheet, costs, offScreen } = means;
  const whole = cheapest(survey, means, ANY_COST, [...SINGLE_BLITS, expand]);
  if (whole && whole.cost <= costs.blit + 1) return whole;
  const piecemeal = cheapest(new Survey(sheet, wrong), means, whole?.cost ?? ANY_COST);
  if (whole || !piecemeal) return piecemeal ?? whole;
  if (survey.prospect !== 'stamp' || piecemeal.cost < 1.5 * costs.blit || !fitsCache(survey, means)) return piecemeal;

  const cost = Math.max(costs.blit, piecemeal.cost * KEPT_SHARE);
  // It can be copied off the screen afterwards only if no other region has yet to get its share of it right.
  const canStore = !offScreen && sameRect(sheet.wrongBounds(survey.area), wrong);
  const sentWhole = newTile(survey, means, canStore ? piecemeal.cost + costs.blit : 2 * piecemeal.cost);
  if (sentWhole) return { cost, steps: sentWhole.steps };
  return canStore ? { cost, steps: [...piecemeal.steps, storeStep(survey)] } : piecemeal;
}
