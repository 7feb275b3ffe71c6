import { intersect, overlaps, type Rect, subtract } from '@blitkit/core';
import type { Changes } from '../diff/diff.ts';
import type { Hints } from '../diff/hints.ts';
import { Emitter, type Placement } from './emitter.ts';
import { planMotions } from './motion.ts';
import type { Operation } from './operations.ts';
import { orderSteps } from './order.ts';
import { planRegion } from './plan-region.ts';
import type { Means, Step } from './step.ts';
import type { Underlay } from './underlay.ts';

/** Cuts the damage at the edges of what has moved, so that an uncovered strip is a region of its own. */
function regionsOf(damage: readonly Rect[], moves: readonly Step[]): Rect[] {
  let regions = [...damage];
  for (const { area, command } of moves)
    if (command === 'move')
      regions = regions.flatMap((region) =>
        overlaps(region, area) ? [...subtract(region, area), intersect(region, area)] : [region],
      );
  return regions;
}

/**
 * Brings a sheet's `current` to its `target`, in three steps:
 * 1. Move what has moved.
 * 2. For each damaged region, try the strategies on the host's copy and keep the cheapest.
 * 3. Put like steps together, then give them addresses and room in the caches.
 */
export function planSheet(
  changes: Changes,
  hintsFor: (area: Rect) => Hints,
  resources: Omit<Means, 'offScreen' | 'pending'>,
  underlay: Underlay,
  placement: Placement,
): Operation[] {
  const { sheet, costs, blitter, memory, sightings } = resources;
  const cached = new Set<number | undefined>();
  const means: Means = { sheet, costs, blitter, memory, sightings, offScreen: false, pending: cached };
  sheet.markLoose(changes.loose, true);
  const steps = planMotions(changes, means, underlay);
  for (const region of regionsOf(changes.damage, steps))
    for (const step of planRegion(region, hintsFor, means, underlay).steps) {
      steps.push(step);
      cached.add(step.caches);
    }
  sheet.markLoose(changes.loose, false);

  const out = new Emitter(sheet, memory, placement);
  for (const step of orderSteps(steps)) step.emit(out);
  underlay.release();
  return out.finish();
}
