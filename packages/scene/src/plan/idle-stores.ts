import type { Rect } from '@blitkit/core';
import type { RegionStats } from './region-stats.ts';
import type { ShadowBuffer } from './shadow-buffer.ts';
import type { PlanStep } from './step.ts';

const MOST_WAITING = 128;

/** Areas of a layer that are worth keeping in spare memory, but not worth holding a frame up for. */
export class IdleStores {
  readonly #areas = new Map<number, Rect>();

  get isEmpty(): boolean {
    return this.#areas.size === 0;
  }

  add({ hash, area }: RegionStats): void {
    if (this.#areas.size >= MOST_WAITING) this.#areas.delete(this.#areas.keys().next().value as number);
    this.#areas.set(hash, area);
  }

  /** Steps for at most so many of them. Those that have been painted over since are dropped. */
  take(count: number, shadow: ShadowBuffer): PlanStep[] {
    const steps: PlanStep[] = [];
    for (const [hash, area] of this.#areas) {
      if (steps.length === count) break;
      this.#areas.delete(hash);
      if (shadow.target.hash(area) === hash) steps.push({ kind: 'store', area, caches: hash, recurs: false });
    }
    return steps;
  }
}
