import { areaOf } from '@blitkit/core';
import { isPicture } from '../../diff/hints.ts';
import { PlanBuilder } from '../plan-builder.ts';
import type { Strategy } from './strategy.ts';

const MOST_GLYPHS = 5;

/** Paints even small glyphs one by one. That pays when few have changed, as in a number, and their bits are kept. */
export const byGlyph: Strategy = ({ stats, hints: { sprites } }, context, toBeat) => {
  if (sprites.length === 0 || sprites.length > MOST_GLYPHS || sprites.some(isPicture)) return undefined;
  if (sprites.reduce((sum, { area }) => sum + areaOf(area), 0) * 2 < stats.pixels) return undefined;
  const builder = new PlanBuilder(stats.area, context, toBeat);
  builder.paintSprites(sprites);
  const spriteSteps = builder.length;
  const painting = builder.paintTheRest();
  // Every strategy paints the costly sprites in this way, so none can do better if nothing else was wrong.
  const unbeatable = painting?.steps.length === spriteSteps && sprites.every(({ costly }) => costly);
  return unbeatable ? { cost: painting.cost, steps: painting.steps, unbeatable } : painting;
};
