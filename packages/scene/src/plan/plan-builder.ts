import { intersect, isEmpty, type Rect, sameRect } from '@blitkit/core';
import type { Hints, Sprite } from '../diff/hints.ts';
import type { PlanContext } from './context.ts';
import { encodeWrongPixels } from './encodings/index.ts';
import { RegionStats } from './region-stats.ts';
import { encodeSprite } from './sprite.ts';
import type { Candidate, PlanStep } from './step.ts';

/** One attempt at a region: the steps so far, whose effect the shadow buffer's `current` shows inside that region. */
export class PlanBuilder {
  readonly context: PlanContext;
  readonly #region: Rect;
  readonly #toBeat: number;
  readonly #steps: PlanStep[] = [];
  readonly #cached = new Set<number>();
  readonly #outer: PlanContext['pending'];
  #cost = 0;

  constructor(region: Rect, context: PlanContext, toBeat: number, offScreen = context.offScreen) {
    this.#region = region;
    this.#toBeat = toBeat;
    const { shadow, costs, blitter, memory, history } = context;
    this.#outer = context.pending;
    this.context = { shadow, costs, blitter, memory, history, offScreen, pending: this };
  }

  get isEmpty(): boolean {
    return this.#steps.length === 0;
  }

  /** Whether it already costs too much to be chosen. */
  get isBeaten(): boolean {
    return this.#cost >= this.#toBeat;
  }

  /** Whether this builder, or what the frame had before it, leaves a hash in a cache. */
  has(hash: number): boolean {
    return this.#cached.has(hash) || this.#outer.has(hash);
  }

  /** Adds steps whose effect the caller has put on the shadow buffer. */
  add({ cost, steps }: Candidate): void {
    this.#cost += cost;
    for (const step of steps) {
      this.#steps.push(step);
      if (step.caches !== undefined) this.#cached.add(step.caches);
    }
  }

  /** Paints those sprites that have wrong pixels in the region. */
  paintSprites(sprites: readonly Sprite[]): void {
    const { shadow, history, offScreen } = this.context;
    for (const sprite of sprites) {
      if (this.isBeaten) return;
      const inside = intersect(sprite.area, this.#region);
      const wrong = shadow.wrongBounds(inside);
      if (isEmpty(wrong)) continue;
      // A tile has no room for what lies outside the region.
      const cut = offScreen && !sameRect(inside, sprite.area);
      const stats = new RegionStats(shadow, cut ? inside : sprite.area, cut ? 'fragment' : 'sprite');
      const candidate = encodeSprite(stats, wrong, this.context);
      if (!candidate) continue;
      this.add(candidate);
      shadow.markPainted(inside);
      history.note(stats.hash, stats.area);
    }
  }

  /** Paints the costly sprites and whatever is still wrong. Returns the whole attempt, unless it costs too much. */
  finish({ sprites }: Hints): Candidate | undefined {
    this.paintSprites(sprites.filter(({ costly }) => costly));
    const rest = this.isBeaten ? undefined : encodeWrongPixels(this.#region, this.context, this.#toBeat - this.#cost);
    if (!rest) return undefined;
    this.add(rest);
    return { cost: this.#cost, steps: this.#steps };
  }
}
