import { areaOf, enclose, intersect, isEmpty, NOWHERE, type Rect, sameRect, subtract } from '@blitkit/core';
import type { Hints, Sprite } from '../diff/hints.ts';
import type { PlanContext } from './context.ts';
import { cheapest, encodeWrongPixels, KNOWN_PIXELS } from './encodings/index.ts';
import { RegionStats } from './region-stats.ts';
import { encodeSprite } from './sprite.ts';
import { ANY_COST, type Candidate, type KeptArea, type PlanStep } from './step.ts';

// The most pixels of spare memory that a cluster may take for each blit that it saves.
const CLUSTER_PIXELS_A_BLIT = 1200;

/** One attempt at a region: the steps so far, whose effect the shadow buffer's `current` shows inside that region. */
export class PlanBuilder {
  readonly context: PlanContext;
  readonly #region: Rect;
  readonly #toBeat: number;
  readonly #steps: PlanStep[] = [];
  readonly #outer: PlanContext['pending'];
  #cached: Set<number> | undefined;
  #cost = 0;

  constructor(region: Rect, context: PlanContext, toBeat: number, offScreen = context.offScreen) {
    this.#region = region;
    this.#toBeat = toBeat;
    const { shadow, costs, blitter, memory, history, idleStores, keptAreas } = context;
    this.#outer = context.pending;
    this.context = { shadow, costs, blitter, memory, history, idleStores, keptAreas, offScreen, pending: this };
  }

  /** How many steps it has. */
  get length(): number {
    return this.#steps.length;
  }

  /** Whether it already costs too much to be chosen. */
  get isBeaten(): boolean {
    return this.#cost >= this.#toBeat;
  }

  /** Whether this builder, or what the frame had before it, leaves a hash in a cache. */
  has(hash: number): boolean {
    return this.#cached?.has(hash) || this.#outer.has(hash);
  }

  /** Adds steps whose effect the caller has put on the shadow buffer. */
  add({ cost, steps }: Candidate): void {
    this.#cost += cost;
    for (const step of steps) {
      this.#steps.push(step);
      if (step.caches === undefined || this.context.memory.tiles.has(step.caches)) continue;
      this.#cached ??= new Set();
      this.#cached.add(step.caches);
    }
  }

  /** Paints those sprites that have wrong pixels in the region. */
  paintSprites(sprites: readonly Sprite[]): void {
    for (let first = 0, end = 0; first < sprites.length && !this.isBeaten; first = end) {
      do end++;
      while (this.context.idleStores && end < sprites.length && sprites[end].cluster === sprites[first].cluster);
      if (end - first === 1) this.#paintSprite(sprites[first].area);
      else this.#paintCluster(sprites.slice(first, end).filter(({ area }) => !this.#isRight(area)));
    }
  }

  /** Paints what was kept, the costly sprites and whatever is still wrong. Returns the whole attempt, unless it costs too much. */
  finish({ sprites }: Hints): Candidate | undefined {
    for (const kept of this.context.keptAreas) this.#recall(kept);
    this.paintSprites(sprites.filter(({ costly }) => costly));
    return this.paintTheRest();
  }

  /** As `finish`, once the sprites have been painted. */
  paintTheRest(): Candidate | undefined {
    const rest = this.isBeaten ? undefined : encodeWrongPixels(this.#region, this.context, this.#toBeat - this.#cost);
    if (!rest) return undefined;
    this.add(rest);
    return { cost: this.#cost, steps: this.#steps };
  }

  #recall(kept: KeptArea): void {
    const { shadow, costs, offScreen } = this.context;
    const { target } = shadow;
    const { area, pixels } = kept;
    const inside = intersect(area, this.#region);
    if (isEmpty(inside) || (offScreen ? !sameRect(inside, area) : shadow.copyWouldFlicker(inside, pixels))) return;
    if (subtract(area, inside).some((side) => !target.equals(pixels, side))) return;
    if (2 * target.countDifferent(pixels, inside) >= target.countDifferent(shadow.current, inside)) return;
    shadow.copyFrom(pixels, inside);
    this.add({ cost: costs.blit, steps: [{ kind: 'recall', area, kept }] });
  }

  #isRight(area: Rect): boolean {
    const { target, current } = this.context.shadow;
    return target.equals(current, intersect(area, this.#region));
  }

  /** One blit if they are known together. If not they are painted one by one, and kept together when the bus is idle. */
  #paintCluster(sprites: readonly Sprite[]): void {
    const { shadow, history, idleStores, offScreen } = this.context;
    let area = NOWHERE;
    for (const sprite of sprites) area = enclose(area, sprite.area);
    if (offScreen) area = intersect(area, this.#region);
    if (sprites.length > 1 && areaOf(area) <= (sprites.length - 1) * CLUSTER_PIXELS_A_BLIT) {
      const stats = new RegionStats(shadow, area, 'sprite');
      const known = cheapest(stats, this.context, ANY_COST, KNOWN_PIXELS);
      if (known) {
        this.add(known);
        shadow.markPainted(intersect(area, this.#region));
        return;
      }
      history.note(stats.hash, area);
      idleStores?.add(stats);
    }
    for (const sprite of sprites) if (!this.isBeaten) this.#paintSprite(sprite.area);
  }

  #paintSprite(area: Rect): void {
    const { shadow, history, offScreen } = this.context;
    const inside = intersect(area, this.#region);
    const wrong = shadow.wrongBounds(inside);
    if (isEmpty(wrong)) return;
    // A tile has no room for what lies outside the region.
    const cut = offScreen && !sameRect(inside, area);
    const stats = new RegionStats(shadow, cut ? inside : area, cut ? 'fragment' : 'sprite');
    const candidate = encodeSprite(stats, wrong, this.context);
    if (!candidate) return;
    this.add(candidate);
    shadow.markPainted(inside);
    history.note(stats.hash, stats.area);
  }
}
