/** A picture for an `image` node. Never change its bytes once a scene holds it; make a new one. */
export interface Bitmap {
  readonly width: number;
  readonly height: number;
  /** Red, green, blue and alpha for each pixel, row by row, not premultiplied. */
  readonly rgba: Uint8Array | Uint8ClampedArray;
}

/** A shape for a `mask` node. A font's `Glyph` is one. Never change its bytes once a scene holds it. */
export interface Mask {
  readonly width: number;
  readonly height: number;
  /** From 0 to 255 for each pixel, row by row. */
  readonly coverage: Uint8Array;
}
