import { PlanBuilder } from '../plan-builder.ts';
import type { PlanStep } from '../step.ts';
import { fillSolids } from './fill-solids.ts';
import type { Strategy } from './strategy.ts';

/** Repaints in a tile, where nobody sees it, and copies that into place. The tile stays: this is how button faces are kept. */
export const compose: Strategy = ({ stats, hints }, context, toBeat) => {
  // It takes a fill, something on top, and the copy.
  if (toBeat < 3 * context.costs.blit) return undefined;
  const { area } = stats;
  const builder = new PlanBuilder(area, context, toBeat - context.costs.blit, true);
  context.shadow.invalidate(area);
  fillSolids(builder, area, hints.solids);
  const painting = builder.finish(hints);
  // A region that is one sprite gets its tile anyway.
  if (!painting || painting.steps.some(({ caches }) => caches === stats.hash)) return undefined;
  const step: PlanStep = { kind: 'compose', area, caches: stats.hash, recurs: true, steps: painting.steps };
  return { cost: painting.cost + context.costs.blit, steps: [step] };
};
