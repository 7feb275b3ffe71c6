import { areaOf, contains, intersect, isEmpty, type Rect } from '@blitkit/core';
import type { Solid } from '../../diff/hints.ts';
import { fillStep } from '../encodings/fill.ts';
import type { PlanBuilder } from '../plan-builder.ts';

// So few pixels are better left to a burst, or to a pattern that takes in their neighbours.
const SMALLEST_FILL_PIXELS = 8;

/** Fills the solids, backmost first. Returns false if one would make something flicker. */
export function fillSolids(builder: PlanBuilder, region: Rect, solids: readonly Solid[]): boolean {
  const { shadow, costs, offScreen } = builder.context;
  const lastCover = solids.findLastIndex(({ area }) => contains(area, region));
  for (const { area, value } of solids.slice(Math.max(0, lastCover))) {
    if (builder.isBeaten) break;
    const needed = shadow.wrongBounds(intersect(area, region), value);
    if (isEmpty(needed) || areaOf(needed) < SMALLEST_FILL_PIXELS) continue;
    if (!offScreen && shadow.fillWouldFlicker(needed, value)) return false;
    shadow.fill(needed, value);
    builder.add({ cost: costs.blit - 2, steps: [fillStep(needed, value)] });
  }
  return true;
}
