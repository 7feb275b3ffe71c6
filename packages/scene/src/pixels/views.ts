import type { PixelBytes } from './kernels.ts';

export type PixelArray = Uint8Array | Uint16Array | Int32Array;

/** One memory, as arrays of each size of pixel. */
export interface Views extends Readonly<Record<PixelBytes, PixelArray>> {
  readonly 1: Uint8Array;
  readonly 2: Uint16Array;
  readonly 4: Int32Array;
}

export function viewsOf(buffer: ArrayBuffer): Views {
  return { 1: new Uint8Array(buffer), 2: new Uint16Array(buffer), 4: new Int32Array(buffer) };
}
