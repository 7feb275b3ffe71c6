import { Draft } from '../draft.ts';
import { findCuts } from '../encodings/cuts.ts';
import { fitsCache } from '../encodings/tile.ts';
import type { Strategy } from './strategy.ts';

const SMALLEST_DIVIDED_PIXELS = 8192;

/** A region too large to compose is cut up, so that only the parts that would flicker need a dearer way. */
export const divide: Strategy = ({ survey, wouldFlicker, planPart }, means, toBeat) => {
  if (!wouldFlicker || survey.pixels < SMALLEST_DIVIDED_PIXELS || fitsCache(survey, means)) return undefined;
  const parts = findCuts(survey);
  if (!parts) return undefined;
  const draft = new Draft(survey.area, means, toBeat);
  for (const part of parts) if (!draft.isBeaten) draft.add(planPart(part, draft.means));
  return draft.finish({ solids: [], stamps: [] });
};
