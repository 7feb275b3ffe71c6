import { fitsCache } from '../encodings/tile.ts';
import { PlanBuilder } from '../plan-builder.ts';
import { compose } from './compose.ts';
import { divide } from './divide.ts';
import { fillSolids } from './fill-solids.ts';
import type { Strategy } from './strategy.ts';

/**
 * Paints as the scene does: backgrounds first, a blit each whatever their size, and then the detail on top.
 * Where that would flicker, it does so off screen, or in parts if the region is too large for a tile.
 */
export const repaint: Strategy = (region, context, toBeat) => {
  if (!context.blitter.fill) return undefined;
  const { stats, hints, before } = region;
  const builder = new PlanBuilder(stats.area, context, toBeat);
  if (fillSolids(builder, stats.area, hints.solids)) return builder.length === 0 ? undefined : builder.finish(hints);
  context.shadow.restore(before);
  return (fitsCache(stats, context) ? compose : divide)(region, context, toBeat);
};
