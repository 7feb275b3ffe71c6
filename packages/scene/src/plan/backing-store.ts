import { areaOf, contains, overlaps, type Rect, subtract } from '@blitkit/core';
import type { VideoMemory } from '../memory/video-memory.ts';
import type { Costs } from './context.ts';
import { costsWithin, denseAreas, type PaintCost, totalCost } from './dense-areas.ts';
import type { Emitter } from './emitter.ts';
import type { ShadowBuffer } from './shadow-buffer.ts';
import type { KeptArea, PlanStep } from './step.ts';

/** A region of at least this many pixels is taken for a page or an overlay, which may come back. */
export const PAGE_PIXELS = 16_384;
// What a page must have cost for any of it to be kept, in bytes.
const LEAST_PAGE_COST = 3000;
// A page of shapes may well have changed when it comes back, so it must have cost this many transactions more.
const LEAST_TRANSACTIONS_OF_SHAPES = 1000;
// What one area must have cost, in blits.
const LEAST_BLITS = 4;
// A step that paints more than this for each blit that it costs is as cheap as a copy of it would be.
const MOST_PIXELS_A_BLIT = 1024;
const LARGEST_SHARE_OF_ARENA = 0.8;
const BLOCKS_TO_AN_ARENA = 8;
const SMALLEST_ARENA_BYTES = 4096;
// What an area is still worth after each page that does not show it.
const AGEING = 0.85;
const FIRST_CREDIT = 3;
const CREDIT = 6;
const MOST_COSTS = 4096;

interface Entry extends KeptArea {
  /** The cost that it saves for each pixel of memory, less its ageing. */
  worth: number;
}

const densityOf = ({ area, cost }: PaintCost): number => cost / areaOf(area);

/**
 * Roughly what keeping a step's pixels would save. Sprites have caches of their own. Fills, moves and bit patterns take
 * little or no memory, so copies of them would only crowd out what is costly.
 */
function savingOf(step: PlanStep, { blit, header }: Costs, bytesPerPixel: number): number {
  switch (step.kind) {
    case 'recall':
      return step.kept.cost;
    case 'burst':
      return step.runs.reduce((sum, { length }) => sum + header + length * bytesPerPixel, 0);
    case 'tile':
      return step.recurs ? 0 : blit + areaOf(step.area) * bytesPerPixel;
    default:
      return 0;
  }
}

/**
 * Keeps the costly parts of a page in spare memory as it is covered, and offers them when it comes back. They are found
 * by their place and need not be quite right, so a reading on a drawing may have changed meanwhile.
 */
export class BackingStore {
  readonly #shadow: ShadowBuffer;
  readonly #memory: VideoMemory;
  readonly #costs: Costs;
  /** What the costly parts of the layer took to paint. */
  #onScreen: PaintCost[] = [];
  #showsPicture = false;
  #kept: Entry[] = [];

  constructor(shadow: ShadowBuffer, memory: VideoMemory, costs: Costs) {
    this.#shadow = shadow;
    this.#memory = memory;
    this.#costs = costs;
  }

  readonly #dropEvicted = (): void => {
    this.#kept = this.#kept.filter(({ block }) => !block.evicted);
  };

  /** Gives its memory back. */
  free(): void {
    for (const { block } of this.#kept) this.#memory.arena.free(block);
  }

  /** Stores the costly parts of some regions that are about to be painted over. Gives the kept areas that they can use. */
  exchange(regions: readonly Rect[], out: Emitter): KeptArea[] {
    const { arena } = this.#memory;
    const useful = this.#kept.filter((kept) => regions.some((region) => this.#helps(kept, region)));
    for (const kept of this.#kept) kept.worth = useful.includes(kept) ? densityOf(kept) : kept.worth * AGEING;
    const covered = regions.flatMap((region) => this.#takeCosts(region));
    const charge = this.#showsPicture ? 0 : LEAST_TRANSACTIONS_OF_SHAPES * this.#costs.transaction;
    if (totalCost(covered) >= LEAST_PAGE_COST + charge && arena.capacity >= SMALLEST_ARENA_BYTES) {
      for (const { block } of useful) arena.pin(block, true);
      this.#keep(covered, out);
      for (const { block } of this.#kept) arena.pin(block, false);
    }
    for (const { block } of useful) arena.touch(block, CREDIT);
    return useful;
  }

  /** Notes the steps that painted a page, and whether it has a large picture. */
  notePage(steps: readonly PlanStep[], showsPicture: boolean): void {
    this.#showsPicture = showsPicture;
    this.#noteCosts(steps);
  }

  /** Notes that part of a page is live, as a chart is, and so will not come back as it was. */
  noteLive(area: Rect): void {
    if (this.#onScreen.length > 0) this.#onScreen = this.#onScreen.filter((painted) => !contains(area, painted.area));
  }

  #noteCosts(steps: readonly PlanStep[]): void {
    const { bytesPerPixel } = this.#shadow.format;
    for (const step of steps) {
      if (step.kind === 'compose') this.#noteCosts(step.steps);
      const cost = savingOf(step, this.#costs, bytesPerPixel);
      if (areaOf(step.area) * this.#costs.blit <= cost * MOST_PIXELS_A_BLIT || step.kind === 'recall')
        if (this.#onScreen.length < MOST_COSTS) this.#onScreen.push({ area: step.area, cost });
    }
  }

  /** Whether an area is much nearer to the target than the layer is, and would put nothing wrong outside a region. */
  #helps({ area, pixels }: KeptArea, region: Rect): boolean {
    const { target, current } = this.#shadow;
    if (!overlaps(area, region) || subtract(area, region).some((side) => !target.equals(pixels, side))) return false;
    return 2 * target.countDifferent(pixels, area) < target.countDifferent(current, area);
  }

  /** Takes out the costs of what a region will change. */
  #takeCosts(region: Rect): PaintCost[] {
    const { target, current } = this.#shadow;
    const covered = costsWithin(this.#onScreen, region, this.#costs.blit).filter(
      ({ area }) => !target.equals(current, area),
    );
    this.#onScreen = this.#onScreen.filter(({ area }) => !contains(region, area) || target.equals(current, area));
    return covered;
  }

  /** Leaves what it keeps pinned, so that one area does not evict the next. */
  #keep(covered: readonly PaintCost[], out: Emitter): void {
    const { arena, mirror } = this.#memory;
    const { current, format } = this.#shadow;
    // What was kept before and has hardly changed since serves again.
    for (const kept of this.#kept) {
      const inside = covered.filter(({ area }) => overlaps(area, kept.area));
      if (inside.length === 0 || kept.block.pinned) continue;
      if (8 * current.countDifferent(kept.pixels, kept.area) > areaOf(kept.area)) continue;
      arena.pin(kept.block, true);
      covered = covered.filter(({ area }) => !overlaps(area, kept.area));
    }
    const areas = denseAreas(covered, arena.capacity / BLOCKS_TO_AN_ARENA / format.bytesPerPixel, this.#costs.blit)
      .filter(({ cost }) => cost >= LEAST_BLITS * this.#costs.blit)
      .sort((a, b) => densityOf(b) - densityOf(a));
    for (const costly of areas) {
      const { area, cost } = costly;
      const [bytes, worth] = [areaOf(area) * format.bytesPerPixel, densityOf(costly)];
      const block = this.#makeRoom(bytes, worth) && arena.allocateGently(bytes, 'underlay', this.#dropEvicted);
      if (!block) continue;
      const pixels = mirror.planeOf(block, area);
      pixels.copyFrom(current, area);
      out.store(area, block.address);
      arena.touch(block, FIRST_CREDIT);
      arena.pin(block, true);
      this.#kept.push({ area, cost, block, pixels, worth });
    }
  }

  /** Gives up areas that are worth less, if that brings so many more bytes within the store's share of memory. */
  #makeRoom(bytes: number, worth: number): boolean {
    const { arena } = this.#memory;
    let excess =
      this.#kept.reduce((sum, { block }) => sum + block.length, bytes) - arena.capacity * LARGEST_SHARE_OF_ARENA;
    const lesser = this.#kept
      .filter((kept) => !kept.block.pinned && kept.worth < worth)
      .sort((a, b) => a.worth - b.worth);
    let count = 0;
    while (excess > 0 && count < lesser.length) excess -= lesser[count++].block.length;
    if (excess > 0) return false;
    for (const { block } of lesser.slice(0, count)) arena.free(block);
    return true;
  }
}
