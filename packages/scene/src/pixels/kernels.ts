/** The bytes that a pixel takes on the host: as on the chip, but 4 for its 3. */
export type PixelBytes = 1 | 2 | 4;

/**
 * Every loop over pixels, for one size of pixel. `plain-kernels.ts` has them in TypeScript, and ../../assembly with SIMD.
 *
 * Places are byte addresses in one memory, strides are bytes from row to row, and widths are pixels. A loop may read up
 * to 64 bytes outside a rectangle, and write them back unchanged. Truth is 1 or 0, and `out` takes 32-bit results unless
 * it says otherwise.
 */
export interface Kernels {
  fill(to: number, stride: number, width: number, height: number, value: number): void;
  /** The two rectangles must not overlap. */
  copy(from: number, fromStride: number, to: number, toStride: number, width: number, height: number): void;
  /** A copy with every bit flipped. */
  invert(from: number, to: number, stride: number, width: number, height: number): void;
  /** A copy that may overlap. */
  move(from: number, to: number, stride: number, width: number, height: number): void;
  /** A bit a pixel, lowest first and rows not padded: 1 where it is not the background. */
  packBits(from: number, stride: number, width: number, height: number, background: number, to: number): void;

  /** Paints `0xRRGGBB` through a byte of coverage a pixel, onto RGB332, RGB565 or RGB888 as the size of pixel says. */
  blendMask(
    from: number,
    fromStride: number,
    to: number,
    stride: number,
    width: number,
    height: number,
    color: number,
  ): void;
  /** The same from bytes of red, green, blue and alpha. */
  blendRgba(from: number, fromStride: number, to: number, stride: number, width: number, height: number): void;

  equal(a: number, aStride: number, b: number, bStride: number, width: number, height: number): number;
  countDifferent(a: number, aStride: number, b: number, bStride: number, width: number, height: number): number;
  /**
   * Whether any pixels differ, counting only those that are `only` in `a` unless that is -1. If so, gives the x, y,
   * width and height of the rectangle around them.
   */
  differenceBounds(
    a: number,
    b: number,
    stride: number,
    width: number,
    height: number,
    only: number,
    out: number,
  ): number;
  /** Gives the start and end of each run of differing pixels in one row, joined over short gaps. Returns how many. */
  differingRuns(a: number, b: number, width: number, longestGap: number, out: number): number;
  /** How many runs of one wanted value are not held. */
  countWrongRuns(wanted: number, held: number, stride: number, width: number, height: number): number;
  /** Whether a pixel is held as wanted, would not be after `incoming` replaced it, and is 0 in `exempt`. */
  wouldDisturb(
    wanted: number,
    held: number,
    stride: number,
    incoming: number,
    incomingStride: number,
    exempt: number,
    exemptStride: number,
    width: number,
    height: number,
  ): number;
  /** Gives a byte for each row: whether it is the same in both. */
  equalRows(a: number, b: number, stride: number, width: number, height: number, out: number): void;
  /** The same for columns, leaving out rows whose byte in `skipRows` is 1. Returns how many pixels differ. */
  equalColumns(
    a: number,
    b: number,
    stride: number,
    width: number,
    height: number,
    skipRows: number,
    out: number,
  ): number;
  /** Gives the first pixel's value and one other, and returns how many have the other; or returns -1 if there is a third. */
  findTwoValues(from: number, stride: number, width: number, height: number, out: number): number;
  /** 30 bits, which V8 keeps as a small integer and so makes a fast key. */
  hash(from: number, stride: number, width: number, height: number): number;
}
