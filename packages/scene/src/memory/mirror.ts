import type { Rect } from '@blitkit/core';
import { VIDEO_MEMORY_BYTES } from '@blitkit/driver';
import type { PixelHeap } from '../pixels/heap.ts';
import { Plane } from '../pixels/plane.ts';
import type { FormatTraits } from '../screen/formats.ts';
import type { Block } from './arena.ts';

/** The host's copy of the pixels in spare video memory. Each block has its place there, by its address. */
export class Mirror {
  readonly #heap: PixelHeap;
  readonly #format: FormatTraits;
  readonly #spareStart: number;
  readonly #address: number;

  constructor(heap: PixelHeap, format: FormatTraits, spareStart: number) {
    this.#heap = heap;
    this.#format = format;
    this.#spareStart = spareStart;
    this.#address = heap.allocate(this.#offsetOf(VIDEO_MEMORY_BYTES));
  }

  /** A block that holds an area with no gap between its rows. */
  planeOf(block: Block, area: Rect): Plane {
    return new Plane(this.#heap, this.#format.shadowBytes, area, this.#address + this.#offsetOf(block.address));
  }

  #offsetOf(address: number): number {
    const { bytesPerPixel, shadowBytes } = this.#format;
    return Math.ceil((address - this.#spareStart) / bytesPerPixel) * shadowBytes;
  }
}
