import { areaOf } from '@blitkit/core';
import { Draft } from '../draft.ts';
import type { Strategy } from './strategy.ts';

const MOST_GLYPHS = 5;

/** Paints even small glyphs one by one. That pays when few have changed, as in a number, and their bits are kept. */
export const byGlyph: Strategy = ({ survey, hints }, means, toBeat) => {
  if (hints.stamps.length === 0 || hints.stamps.length > MOST_GLYPHS) return undefined;
  if (hints.stamps.reduce((sum, { area }) => sum + areaOf(area), 0) * 2 < survey.pixels) return undefined;
  const draft = new Draft(survey.area, means, toBeat);
  draft.stamp(hints.stamps);
  return draft.finish(hints);
};
