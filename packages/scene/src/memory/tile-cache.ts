import { areaOf, type Rect, type Size } from '@blitkit/core';
import type { Plane } from '../pixels/plane.ts';
import type { Arena, Block } from './arena.ts';
import type { Mirror } from './mirror.ts';

/** A packed rectangle of pixels in spare video memory. */
export interface Tile extends Size {
  readonly hash: number;
  readonly block: Block;
}

/** Tiles, found by a hash of their pixels and then compared with the host's copy, so that a collision cannot show. */
export class TileCache {
  readonly #arena: Arena;
  readonly #mirror: Mirror;
  readonly #bytesPerPixel: number;
  readonly #tiles = new Map<number, Tile>();

  constructor(arena: Arena, mirror: Mirror, bytesPerPixel: number) {
    this.#arena = arena;
    this.#mirror = mirror;
    this.#bytesPerPixel = bytesPerPixel;
  }

  /** Whether the pixels are probably there: good enough for a cost. */
  has(hash: number): boolean {
    return this.#tiles.has(hash);
  }

  /** The tile that holds exactly an area of a plane. */
  find(hash: number, source: Plane, area: Rect): Tile | undefined {
    const tile = this.#tiles.get(hash);
    if (tile?.width !== area.width || tile.height !== area.height) return undefined;
    return source.equals(this.#mirror.planeOf(tile.block, area), area) ? tile : undefined;
  }

  /** The block of that tile. If there is none, it finds room, if any, and has `fill` put the pixels there. */
  obtain(hash: number, source: Plane, area: Rect, credit: number, fill: (block: Block) => void): Block | undefined {
    const tile = this.find(hash, source, area);
    if (tile) {
      this.#arena.reward(tile.block);
      return tile.block;
    }
    const block = this.#arena.allocate(areaOf(area) * this.#bytesPerPixel, 'tile', () => {
      if (this.#tiles.get(hash)?.block === block) this.#tiles.delete(hash);
    });
    if (!block) return undefined;
    block.credit = credit;
    this.#mirror.planeOf(block, area).copyFrom(source, area);
    // Listed only once it is whole: filling it may itself ask for the same pixels.
    fill(block);
    this.#tiles.set(hash, { hash, block, width: area.width, height: area.height });
    return block;
  }
}
