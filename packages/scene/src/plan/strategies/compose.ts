import { Draft } from '../draft.ts';
import type { Emitter } from '../emitter.ts';
import { fitsCache, obtainTile } from '../encodings/tile.ts';
import { orderSteps } from '../order.ts';
import { UNKNOWN } from '../sheet.ts';
import { laySolids } from './repaint.ts';
import type { Strategy } from './strategy.ts';

/** Repaints in a tile, where nobody sees it, and copies that into place. The tile stays: this is how button faces are kept. */
export const compose: Strategy = ({ survey, hints, wouldFlicker }, means, toBeat) => {
  // It takes a fill, something on top, and the copy.
  if (!wouldFlicker || toBeat < 3 * means.costs.blit || !fitsCache(survey, means)) return undefined;
  const { area } = survey;
  const draft = new Draft(area, means, toBeat - means.costs.blit, true);
  means.sheet.fill(area, UNKNOWN);
  laySolids(draft, area, hints.solids);
  const painting = draft.finish(hints);
  // A region that is one stamp gets its tile anyway.
  if (!painting || painting.steps.some(({ caches }) => caches === survey.hash)) return undefined;
  const emit = (out: Emitter): void => {
    const paint = (): void => {
      for (const step of orderSteps(painting.steps)) step.emit(out);
    };
    const tile = obtainTile(out, survey, (block) => out.intoTile(block, area, paint));
    if (tile) out.copy(area, tile.address);
    else out.burst(area);
  };
  return { cost: painting.cost + means.costs.blit, steps: [{ area, command: 'copy', caches: survey.hash, emit }] };
};
