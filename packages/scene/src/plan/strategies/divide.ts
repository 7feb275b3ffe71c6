import { findCuts } from '../encodings/cuts.ts';
import { PlanBuilder } from '../plan-builder.ts';
import type { Strategy } from './strategy.ts';

const SMALLEST_DIVIDED_PIXELS = 8192;

/** A region too large to compose is cut up, so that only the parts that would flicker need a dearer way. */
export const divide: Strategy = ({ stats, planPart }, context, toBeat) => {
  if (stats.pixels < SMALLEST_DIVIDED_PIXELS) return undefined;
  const parts = findCuts(stats);
  if (!parts) return undefined;
  const builder = new PlanBuilder(stats.area, context, toBeat);
  for (const part of parts) if (!builder.isBeaten) builder.add(planPart(part, builder.context));
  return builder.finish({ solids: [], sprites: [] });
};
