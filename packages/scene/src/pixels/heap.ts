import type { Kernels, PixelBytes } from './kernels.ts';
import { plainKernels } from './plain-kernels.ts';
import { simdKernels } from './simd-kernels.ts';
import { type Views, viewsOf } from './views.ts';

const PAGE_BYTES = 65_536;
// The loops reach this far outside a rectangle.
const PADDING = 64;

/** Where a loop's input or output lies for the length of one call. It holds a bit for each byte of video memory. */
export const SCRATCH: number = PADDING;
export const SCRATCH_BYTES = 65_536;

function openMemory(): WebAssembly.Memory | undefined {
  try {
    return new WebAssembly.Memory({ initial: 2 });
  } catch {
    // There is no WebAssembly, or no address space for its guard regions.
    return undefined;
  }
}

/** The one buffer that holds all of a planner's pixels, and the loops that work on it. */
export class PixelHeap {
  /** Replaced when the heap grows, so not to be kept across `allocate`. */
  views: Views;
  readonly #memory: WebAssembly.Memory | undefined;
  readonly #kernels: Partial<Record<PixelBytes, Kernels>> = {};
  /** In order of address. */
  readonly #used: { readonly start: number; readonly end: number }[] = [
    { start: 0, end: SCRATCH + SCRATCH_BYTES + PADDING },
  ];

  constructor(simd: boolean) {
    this.#memory = simd ? openMemory() : undefined;
    this.views = viewsOf(this.#memory?.buffer ?? new ArrayBuffer(2 * PAGE_BYTES));
  }

  kernels(size: PixelBytes): Kernels {
    this.#kernels[size] ??= this.#simdKernels(size) ?? plainKernels(this, size);
    return this.#kernels[size];
  }

  /** The address of the first gap that is long enough. Its content is unknown. */
  allocate(bytes: number): number {
    const used = this.#used;
    const length = (bytes + PADDING + 15) & -16;
    let index = 1;
    while (index < used.length && used[index].start - used[index - 1].end < length) index++;
    const start = used[index - 1].end;
    if (start + length > this.views[1].length) this.#grow(start + length);
    if (index === used.length) used.push({ start, end: start + length });
    else used.splice(index, 0, { start, end: start + length });
    return start;
  }

  free(address: number): void {
    const used = this.#used;
    const index = used.findLastIndex(({ start }) => start === address);
    if (index === used.length - 1) used.pop();
    else if (index > 0) used.splice(index, 1);
  }

  #simdKernels(size: PixelBytes): Kernels | undefined {
    try {
      return this.#memory && simdKernels(this.#memory, size);
    } catch {
      return undefined;
    }
  }

  #grow(bytes: number): void {
    const old = this.views[1];
    // Pages that are never touched take no memory, and growing is slow.
    const pages = Math.ceil((1.5 * bytes) / PAGE_BYTES);
    this.#memory?.grow(pages - old.length / PAGE_BYTES);
    this.views = viewsOf(this.#memory?.buffer ?? new ArrayBuffer(pages * PAGE_BYTES));
    if (!this.#memory) this.views[1].set(old);
  }
}
