import { intersect, overlaps, type Rect, subtract } from '@blitkit/core';
import type { Changes } from '../diff/diff.ts';
import type { Hints } from '../diff/hints.ts';
import type { PlanContext } from './context.ts';
import { emitSteps } from './emit-steps.ts';
import { Emitter, type RenderTarget } from './emitter.ts';
import { planMotions } from './motion.ts';
import type { Operation } from './operations.ts';
import { planRegion } from './plan-region.ts';
import type { SaveUnder } from './save-under.ts';
import type { PlanStep } from './step.ts';

/** Cuts the damage at the edges of what has moved, so that an uncovered strip is a region of its own. */
function regionsOf(damage: readonly Rect[], moves: readonly PlanStep[]): Rect[] {
  let regions = [...damage];
  for (const { area, kind } of moves)
    if (kind === 'move')
      regions = regions.flatMap((region) =>
        overlaps(region, area) ? [...subtract(region, area), intersect(region, area)] : [region],
      );
  return regions;
}

/**
 * Brings a shadow buffer's `current` to its `target`, in three steps:
 * 1. Move what has moved.
 * 2. For each damaged region, try the strategies on the host's copy and keep the cheapest.
 * 3. Put like steps together, then give them addresses and room in the caches.
 */
export function planLayer(
  changes: Changes,
  hintsFor: (area: Rect) => Hints,
  resources: Omit<PlanContext, 'offScreen' | 'pending'>,
  saveUnder: SaveUnder,
  renderTarget: RenderTarget,
): Operation[] {
  const { shadow, costs, blitter, memory, history, idleStores } = resources;
  const cached = new Set<number>();
  const context: PlanContext = {
    shadow,
    costs,
    blitter,
    memory,
    history,
    idleStores,
    offScreen: false,
    pending: cached,
  };
  shadow.setOverdrawable(changes.overdrawable);
  const steps = planMotions(changes, context, saveUnder);
  for (const region of regionsOf(changes.damage, steps))
    for (const step of planRegion(region, hintsFor, context, saveUnder).steps) {
      steps.push(step);
      if (step.caches !== undefined && !memory.tiles.has(step.caches)) cached.add(step.caches);
    }

  const out = new Emitter(shadow, memory, renderTarget);
  emitSteps(out, steps);
  saveUnder.release();
  return out.finish();
}
