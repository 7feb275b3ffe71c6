import { areaOf, contains, intersect, isEmpty, type Rect } from '@blitkit/core';
import type { Solid } from '../../diff/hints.ts';
import { Draft } from '../draft.ts';
import { fillStep } from '../encodings/fill.ts';
import type { Strategy } from './strategy.ts';

// So few pixels are better left to a burst, or to a pattern that takes in their neighbours.
const SMALLEST_FILL_PIXELS = 8;

/** Lays solids down from the back. Returns false if one would make something flicker. */
export function laySolids(draft: Draft, region: Rect, solids: readonly Solid[]): boolean {
  const { sheet, costs, offScreen } = draft.means;
  const lastCover = solids.findLastIndex(({ area }) => contains(area, region));
  for (const { area, value } of solids.slice(Math.max(0, lastCover))) {
    if (draft.isBeaten) break;
    const needed = sheet.wrongBounds(intersect(area, region), value);
    if (isEmpty(needed) || areaOf(needed) < SMALLEST_FILL_PIXELS) continue;
    if (!offScreen && sheet.fillWouldFlicker(needed, value)) return false;
    sheet.fill(needed, value);
    draft.add({ cost: costs.blit - 2, steps: [fillStep(needed, value)] });
  }
  return true;
}

/** Paints as the scene does: backgrounds first, a blit each whatever their size, and then the detail on top. */
export const repaint: Strategy = (region, means, toBeat) => {
  if (!means.blitter.fill) return undefined;
  const draft = new Draft(region.survey.area, means, toBeat);
  region.wouldFlicker = !laySolids(draft, region.survey.area, region.hints.solids);
  return region.wouldFlicker || draft.isEmpty ? undefined : draft.finish(region.hints);
};
