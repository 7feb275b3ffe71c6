import { VIDEO_MEMORY_BYTES } from '@blitkit/driver';
import { Arena } from './arena.ts';
import { Cache } from './cache.ts';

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
  /** 1-bit patterns, for colour expansion. */
  readonly bits = new Cache(this.arena, 'bits');
  /** Packed rectangles of pixels. */
  readonly tiles = new Cache(this.arena, 'tile');
  readonly spareStart: number;
  readonly #cacheBytes: number;

  constructor(mainBytes: number, cacheBytes: number) {
    this.spareStart = alignUp(mainBytes);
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
