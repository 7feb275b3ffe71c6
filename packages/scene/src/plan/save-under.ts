import { areaOf, intersect, isEmpty, overlaps, type Rect, rect, subtract } from '@blitkit/core';
import type { Block } from '../memory/arena.ts';
import type { VideoMemory } from '../memory/video-memory.ts';
import { Plane } from '../pixels/plane.ts';
import { findTwoColors } from './region-stats.ts';
import type { ShadowBuffer } from './shadow-buffer.ts';
import type { PlanStep } from './step.ts';

const MARGIN_ROWS = 24;
const LARGEST_SHARE_OF_ARENA = 0.8;

interface Band {
  readonly block: Block;
  readonly rows: number;
  /** The host's copy. */
  readonly pixels: Plane;
  /** 1 where something has been saved. */
  readonly saved: Plane;
}

/** Cuts an area where a band wraps round. */
function unwrap({ rows }: Band, { x, y, width, height }: Rect): Rect[] {
  const upper = Math.min(height, rows - (y % rows));
  return [rect(x, y, width, upper), rect(x, y + upper, width, height - upper)].filter((part) => !isEmpty(part));
}

/** One of a band's planes, as it stands for the layer's rows around `y`. */
function around({ heap, pixelBytes, area, address }: Plane, y: number): Plane {
  return new Plane(heap, pixelBytes, rect(0, y - (y % area.height), area.width, area.height), address);
}

function isSaved(band: Band, part: Rect): boolean {
  const values = findTwoColors(around(band.saved, part.y), part);
  return values?.background === 1 && values.foreground === undefined;
}

/**
 * What lies around and under a moving node, kept in spare memory. It is a band as wide as the layer, because a blit has
 * one pitch for both sides. The layer's row `y` is its row `y % rows`, so it follows the node without being moved.
 */
export class SaveUnder {
  readonly #shadow: ShadowBuffer;
  readonly #memory: VideoMemory;
  #band: Band | undefined;

  constructor(shadow: ShadowBuffer, memory: VideoMemory) {
    this.#shadow = shadow;
    this.#memory = memory;
  }

  /** Keeps what a node is about to cover, where that would be costly to paint again. Holds the band until `release`. */
  save(from: Rect, to: Rect): PlanStep[] {
    const { current, width, bounds } = this.#shadow;
    const covered = subtract(to, from).filter((strip) => !findTwoColors(current, strip));
    const neededRows = from.height + Math.abs(to.y - from.y);
    if (covered.length > 0 && (this.#band?.rows ?? 0) < neededRows) this.#allocate(neededRows);
    const band = this.#band;
    if (!band || band.rows < neededRows) return [];
    this.#memory.arena.pin(band.block, true);
    const stale = covered.filter((strip) =>
      unwrap(band, strip).some((part) => !isSaved(band, part) || !current.equals(around(band.pixels, part.y), part)),
    );
    // A blit costs the same whatever its size, so it takes in all that the node may cover next.
    const top = Math.min(from.y, to.y) - ((band.rows - neededRows) >> 1);
    return subtract(intersect(rect(0, top, width, band.rows), bounds), from)
      .filter((side) => stale.some((strip) => overlaps(strip, side)))
      .flatMap((side) => unwrap(band, side))
      .map((area): PlanStep => {
        around(band.pixels, area.y).copyFrom(current, area);
        around(band.saved, area.y).fill(area, 1);
        return { kind: 'save', area, address: this.#addressOf(band, area) };
      });
  }

  /** Puts back what is kept for an area, in the shadow buffer too, if most of that is right and none would flicker. */
  restore(area: Rect): PlanStep[] | undefined {
    const shadow = this.#shadow;
    const band = this.#band;
    if (!band?.block.pinned || area.height > band.rows) return undefined;
    const parts = unwrap(band, area);
    let wrong = 0;
    for (const part of parts) {
      const kept = around(band.pixels, part.y);
      if (!isSaved(band, part) || shadow.copyWouldFlicker(part, kept)) return undefined;
      wrong += shadow.target.countDifferent(kept, part);
    }
    if (wrong * 2 > areaOf(area)) return undefined;
    return parts.map((part): PlanStep => {
      shadow.copyFrom(around(band.pixels, part.y), part);
      return { kind: 'restore', area: part, address: this.#addressOf(band, part) };
    });
  }

  /** Lets the band be evicted again, once the frame's steps have been emitted. */
  release(): void {
    if (!this.#band?.block.pinned) return;
    this.#memory.arena.pin(this.#band.block, false);
    this.#memory.arena.touch(this.#band.block, 1);
  }

  #allocate(neededRows: number): void {
    const { width, height, format, target } = this.#shadow;
    const { arena } = this.#memory;
    const rowBytes = width * format.bytesPerPixel;
    const affordable = Math.floor((arena.capacity * LARGEST_SHARE_OF_ARENA) / rowBytes);
    const rows = Math.min(height, neededRows + 2 * MARGIN_ROWS, affordable);
    if (rows < neededRows) return;
    const area = rect(0, 0, width, rows);
    const saved = new Plane(target.heap, target.pixelBytes, area);
    const forget = (): void => {
      saved.free();
      if (this.#band?.saved === saved) this.#band = undefined;
    };
    saved.fill(area, 0);
    const block = arena.allocate(rows * rowBytes, 'underlay', forget);
    if (block) this.#band = { block, rows, pixels: this.#memory.mirror.planeOf(block, area), saved };
    else forget();
  }

  #addressOf({ block, rows }: Band, { x, y }: Rect): number {
    return block.address + ((y % rows) * this.#shadow.width + x) * this.#shadow.format.bytesPerPixel;
  }
}
