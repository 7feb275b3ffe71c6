import { areaOf, intersect, overlaps, type Rect, subtract } from '@blitkit/core';
import type { Changes } from '../diff/diff.ts';
import { type Hints, isPicture } from '../diff/hints.ts';
import { type BackingStore, PAGE_PIXELS } from './backing-store.ts';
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

/** The large regions in which something comes or goes, and nothing merely moves. */
function pagesOf({ damage, overdrawable, motions }: Changes): Rect[] {
  if (overdrawable.length === 0) return [];
  return damage.filter(
    (area) => areaOf(area) >= PAGE_PIXELS && !motions.some(({ to }) => 2 * areaOf(intersect(to, area)) > areaOf(area)),
  );
}

/** What one layer's plans draw on, from frame to frame. */
export interface LayerState extends Omit<PlanContext, 'keptAreas' | 'offScreen' | 'pending'> {
  readonly saveUnder: SaveUnder;
  readonly backingStore: BackingStore;
  readonly renderTarget: RenderTarget;
}

/**
 * Brings a shadow buffer's `current` to its `target`, in four steps:
 * 1. Keep the costly parts of a page that is about to be covered.
 * 2. Move what has moved.
 * 3. For each damaged region, try the strategies on the host's copy and keep the cheapest.
 * 4. Put like steps together, then give them addresses and room in the caches.
 */
export function planLayer(changes: Changes, hintsFor: (area: Rect) => Hints, layer: LayerState): Operation[] {
  const { shadow, costs, blitter, memory, history, idleStores, saveUnder, backingStore } = layer;
  const out = new Emitter(shadow, memory, layer.renderTarget);
  const pages = blitter.move ? pagesOf(changes) : [];
  const keptAreas = pages.length > 0 ? backingStore.exchange(pages, out) : [];
  const pending = new Set<number>();
  const context: PlanContext = {
    shadow,
    costs,
    blitter,
    memory,
    history,
    idleStores,
    keptAreas,
    offScreen: false,
    pending,
  };
  shadow.setOverdrawable(changes.overdrawable);
  const steps = planMotions(changes, context, saveUnder);
  for (const region of regionsOf(changes.damage, steps)) {
    const painting = planRegion(region, hintsFor, context, saveUnder);
    if (pages.includes(region)) backingStore.notePage(painting.steps, hintsFor(region).sprites.some(isPicture));
    else if (areaOf(region) >= PAGE_PIXELS) backingStore.noteLive(region);
    for (const step of painting.steps) {
      steps.push(step);
      if (step.caches !== undefined && !memory.tiles.has(step.caches)) pending.add(step.caches);
    }
  }
  emitSteps(out, steps);
  saveUnder.release();
  return out.finish();
}
