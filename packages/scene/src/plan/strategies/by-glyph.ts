import { Draft } from '../draft.ts';
import type { Strategy } from './strategy.ts';

/** Paints even small glyphs one by one. That pays when few have changed, as in a number, and their bits are kept. */
export const byGlyph: Strategy = ({ survey, hints }, means, toBeat) => {
  if (hints.stamps.every(({ precious }) => precious)) return undefined;
  const draft = new Draft(survey.area, means, toBeat);
  draft.stamp(hints.stamps);
  return draft.finish(hints);
};
