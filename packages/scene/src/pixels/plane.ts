import type { Rect } from '@blitkit/core';
import type { PixelHeap } from './heap.ts';
import type { Kernels, PixelBytes } from './kernels.ts';
import type { PixelArray } from './views.ts';

/** Pixels in the heap that stand for an area of a layer, and are addressed in the layer's coordinates. */
export class Plane {
  readonly heap: PixelHeap;
  readonly kernels: Kernels;
  readonly pixelBytes: PixelBytes;
  readonly area: Rect;
  /** Bytes from one row to the next. */
  readonly stride: number;
  readonly address: number;

  /** Without an address it allocates its pixels, which `free` gives back. */
  constructor(heap: PixelHeap, pixelBytes: PixelBytes, area: Rect, address?: number) {
    this.heap = heap;
    this.kernels = heap.kernels(pixelBytes);
    this.pixelBytes = pixelBytes;
    this.area = area;
    this.stride = area.width * pixelBytes;
    this.address = address ?? heap.allocate(this.stride * area.height);
  }

  /** All of it, row by row. Not to be kept across an allocation. */
  get pixels(): PixelArray {
    const first = this.address / this.pixelBytes;
    return this.heap.views[this.pixelBytes].subarray(first, first + this.area.width * this.area.height);
  }

  free(): void {
    this.heap.free(this.address);
  }

  addressOf(x: number, y: number): number {
    return this.address + (y - this.area.y) * this.stride + (x - this.area.x) * this.pixelBytes;
  }

  get(x: number, y: number): number {
    return this.heap.views[this.pixelBytes][this.addressOf(x, y) >> (this.pixelBytes >> 1)];
  }

  set(x: number, y: number, value: number): void {
    this.heap.views[this.pixelBytes][this.addressOf(x, y) >> (this.pixelBytes >> 1)] = value;
  }

  fill({ x, y, width, height }: Rect, value: number): void {
    if (width > 0) this.kernels.fill(this.addressOf(x, y), this.stride, width, height, value);
  }

  /** Copies an area from another plane. */
  copyFrom(other: Plane, { x, y, width, height }: Rect): void {
    if (width > 0)
      this.kernels.copy(other.addressOf(x, y), other.stride, this.addressOf(x, y), this.stride, width, height);
  }

  /** Whether an area is the same as in another plane, where it lies `dx, dy` before. */
  equals(other: Plane, { x, y, width, height }: Rect, dx = 0, dy = 0): boolean {
    const there = other.addressOf(x - dx, y - dy);
    return this.kernels.equal(this.addressOf(x, y), this.stride, there, other.stride, width, height) === 1;
  }

  countDifferent(other: Plane, { x, y, width, height }: Rect): number {
    return this.kernels.countDifferent(
      this.addressOf(x, y),
      this.stride,
      other.addressOf(x, y),
      other.stride,
      width,
      height,
    );
  }

  hash({ x, y, width, height }: Rect): number {
    return this.kernels.hash(this.addressOf(x, y), this.stride, width, height);
  }
}
