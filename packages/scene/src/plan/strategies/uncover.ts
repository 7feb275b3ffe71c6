import { Draft } from '../draft.ts';
import type { Strategy } from './strategy.ts';

/** Where a moving node has just been, puts back what was kept from under it. */
export const uncover: Strategy = ({ survey, hints, underlay }, means, toBeat) => {
  const steps = underlay?.restore(survey.area);
  if (!steps) return undefined;
  const draft = new Draft(survey.area, means, toBeat);
  draft.add({ cost: steps.length * means.costs.blit, steps });
  return draft.finish(hints);
};
