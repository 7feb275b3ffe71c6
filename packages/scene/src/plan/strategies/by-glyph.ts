import { areaOf } from '@blitkit/core';
import { PlanBuilder } from '../plan-builder.ts';
import type { Strategy } from './strategy.ts';

const MOST_GLYPHS = 5;

/** Paints even small glyphs one by one. That pays when few have changed, as in a number, and their bits are kept. */
export const byGlyph: Strategy = ({ stats, hints }, context, toBeat) => {
  if (hints.sprites.length === 0 || hints.sprites.length > MOST_GLYPHS) return undefined;
  if (hints.sprites.reduce((sum, { area }) => sum + areaOf(area), 0) * 2 < stats.pixels) return undefined;
  const builder = new PlanBuilder(stats.area, context, toBeat);
  builder.paintSprites(hints.sprites);
  return builder.finish(hints);
};
