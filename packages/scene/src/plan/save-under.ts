import { areaOf, intersect, isEmpty, overlaps, type Rect, rect, subtract } from '@blitkit/core';
import type { Arena, Block } from '../memory/arena.ts';
import { type Cursor, copyPixels, cursor, samePixels } from '../pixels/loops.ts';
import { type ShadowBuffer, UNKNOWN } from './shadow-buffer.ts';
import type { PlanStep } from './step.ts';

const MARGIN_ROWS = 24;
const LARGEST_SHARE_OF_ARENA = 0.8;

/**
 * What lies around and under a moving node, kept in spare memory. It is a band as wide as the layer, because a blit has
 * one pitch for both sides. The layer's row `y` is its row `y % rows`, so it follows the node without being moved.
 */
export class SaveUnder {
  readonly #shadow: ShadowBuffer;
  readonly #arena: Arena;
  #band: { readonly block: Block; readonly rows: number; readonly pixels: Int32Array } | undefined;

  constructor(shadow: ShadowBuffer, arena: Arena) {
    this.#shadow = shadow;
    this.#arena = arena;
  }

  /** Keeps what a node is about to cover, where that would be costly to paint again. Holds the band until `release`. */
  save(from: Rect, to: Rect): PlanStep[] {
    const shadow = this.#shadow;
    const covered = subtract(to, from).filter((strip) => this.#isDetailed(strip));
    const neededRows = from.height + Math.abs(to.y - from.y);
    if (covered.length > 0 && (this.#band?.rows ?? 0) < neededRows) this.#allocate(neededRows);
    const band = this.#band;
    if (!band || band.rows < neededRows) return [];
    this.#arena.pin(band.block, true);
    const stale = covered.filter((strip) =>
      this.#unwrap(strip).some(
        (part) => !samePixels(this.#keptAt(part), shadow.currentAt(part), part.width, part.height),
      ),
    );
    // A blit costs the same whatever its size, so it takes in all that the node may cover next.
    const top = Math.min(from.y, to.y) - ((band.rows - neededRows) >> 1);
    return subtract(intersect(rect(0, top, shadow.width, band.rows), shadow.bounds), from)
      .filter((side) => stale.some((strip) => overlaps(strip, side)))
      .flatMap((side) => this.#unwrap(side))
      .map((area): PlanStep => {
        copyPixels(shadow.currentAt(area), this.#keptAt(area), area.width, area.height);
        const address = this.#addressOf(band.block, area);
        return { kind: 'save', area, address };
      });
  }

  /** Puts back what is kept for an area, on the shadow buffer too, if most of that is right and none of it would flicker. */
  restore(area: Rect): PlanStep[] | undefined {
    const shadow = this.#shadow;
    const band = this.#band;
    if (!band?.block.pinned || area.height > band.rows) return undefined;
    let right = 0;
    for (let y = area.y; y < area.y + area.height; y++) {
      const offset = ((y % band.rows) - y) * shadow.width;
      for (let at = y * shadow.width + area.x, end = at + area.width; at < end; at++) {
        if (band.pixels[at + offset] === shadow.target[at]) right++;
        else if (!shadow.overdrawable[at]) return undefined;
      }
    }
    if (right * 2 < areaOf(area)) return undefined;
    return this.#unwrap(area).map((part): PlanStep => {
      copyPixels(this.#keptAt(part), shadow.currentAt(part), part.width, part.height);
      const address = this.#addressOf(band.block, part);
      return { kind: 'restore', area: part, address };
    });
  }

  /** Lets the band be evicted again, once the frame's steps have been emitted. */
  release(): void {
    if (!this.#band?.block.pinned) return;
    this.#arena.pin(this.#band.block, false);
    this.#arena.touch(this.#band.block, 1);
  }

  #allocate(neededRows: number): void {
    const { width, height, format } = this.#shadow;
    const rowBytes = width * format.bytesPerPixel;
    const affordable = Math.floor((this.#arena.capacity * LARGEST_SHARE_OF_ARENA) / rowBytes);
    const rows = Math.min(height, neededRows + 2 * MARGIN_ROWS, affordable);
    if (rows < neededRows) return;
    const block = this.#arena.allocate(rows * rowBytes, 'underlay', () => {
      if (this.#band?.block === block) this.#band = undefined;
    });
    if (block) this.#band = { block, rows, pixels: new Int32Array(rows * width).fill(UNKNOWN) };
  }

  /** Whether an area has more than two colours. */
  #isDetailed(area: Rect): boolean {
    const { current, width } = this.#shadow;
    const first = current[area.y * width + area.x];
    let other = first;
    for (let y = area.y; y < area.y + area.height; y++)
      for (let at = y * width + area.x, end = at + area.width; at < end; at++) {
        if (current[at] === first || current[at] === other) continue;
        if (other !== first) return true;
        other = current[at];
      }
    return false;
  }

  /** Cuts an area where the band wraps round. */
  #unwrap(area: Rect): Rect[] {
    const rows = this.#band?.rows ?? 1;
    const upper = Math.min(area.height, rows - (area.y % rows));
    const parts = [
      rect(area.x, area.y, area.width, upper),
      rect(area.x, area.y + upper, area.width, area.height - upper),
    ];
    return parts.filter((part) => !isEmpty(part));
  }

  #keptAt({ x, y }: Rect): Cursor {
    return cursor(this.#band?.pixels ?? new Int32Array(), this.#shadow.width, x, y % (this.#band?.rows ?? 1));
  }

  #addressOf(block: Block, area: Rect): number {
    return block.address + this.#keptAt(area).at * this.#shadow.format.bytesPerPixel;
  }
}
