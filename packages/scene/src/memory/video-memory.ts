import type { Size } from '@blitkit/core';
import { VIDEO_MEMORY_BYTES } from '@blitkit/driver';
import type { PixelHeap } from '../pixels/heap.ts';
import type { FormatTraits } from '../screen/formats.ts';
import { Arena } from './arena.ts';
import { BitCache } from './bit-cache.ts';
import { Mirror } from './mirror.ts';
import { TileCache } from './tile-cache.ts';

// What a PIP layer must leave free. With less, text would have to go pixel by pixel.
const LEAST_SCRATCH_BYTES = 512;

export function alignUp(bytes: number): number {
  return Math.ceil(bytes / 4) * 4;
}

/** How many bytes at each end of spare memory are held for the PIP layer. */
export interface PipReserve {
  readonly low: number;
  readonly high: number;
}

/** Owns video memory: the main layer at address 0, the PIP layer at either end of the rest, and caches in between. */
export class VideoMemory {
  readonly arena = new Arena();
  readonly bits = new BitCache(this.arena);
  readonly tiles: TileCache;
  readonly mirror: Mirror;
  readonly spareStart: number;
  readonly #cacheBytes: number;

  constructor(heap: PixelHeap, format: FormatTraits, screen: Size, cacheBytes: number) {
    this.spareStart = alignUp(screen.width * screen.height * format.bytesPerPixel);
    this.mirror = new Mirror(heap, format, this.spareStart);
    this.tiles = new TileCache(this.arena, this.mirror, format.bytesPerPixel);
    this.#cacheBytes = cacheBytes;
    this.reserve({ low: 0, high: 0 });
  }

  /** The most that the PIP layer can have. */
  get pipRoom(): number {
    return Math.max(0, VIDEO_MEMORY_BYTES - this.spareStart - LEAST_SCRATCH_BYTES);
  }

  reserve({ low, high }: PipReserve): void {
    const start = this.spareStart + low;
    this.arena.resize({ start, end: Math.min(VIDEO_MEMORY_BYTES - high, start + this.#cacheBytes) });
  }
}
