/** What a panel shows. */
export interface Picture {
  readonly width: number;
  readonly height: number;
  /** One `0xRRGGBB` a pixel, row by row. */
  readonly pixels: Uint32Array;
}

/** A picture as opaque RGBA bytes, the layout of a canvas's `ImageData` and of PNG encoders. */
export function toRgba({ pixels }: Picture): Uint8ClampedArray<ArrayBuffer> {
  const rgba = new Uint8ClampedArray(pixels.length * 4);
  for (let i = 0; i < pixels.length; i++) {
    rgba[i * 4] = pixels[i] >> 16;
    rgba[i * 4 + 1] = (pixels[i] >> 8) & 0xff;
    rgba[i * 4 + 2] = pixels[i] & 0xff;
    rgba[i * 4 + 3] = 0xff;
  }
  return rgba;
}
