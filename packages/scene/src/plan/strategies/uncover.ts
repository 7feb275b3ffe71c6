import { PlanBuilder } from '../plan-builder.ts';
import type { Strategy } from './strategy.ts';

/** Where a moving node has just been, puts back what was kept from under it. */
export const uncover: Strategy = ({ stats, hints, saveUnder }, context, toBeat) => {
  const steps = saveUnder?.restore(stats.area);
  if (!steps) return undefined;
  const builder = new PlanBuilder(stats.area, context, toBeat);
  builder.add({ cost: steps.length * context.costs.blit, steps });
  return builder.finish(hints);
};
