/** The values of a layer's format field. */
export const LAYER_FORMAT = { rgb888: 0, rgb565: 1, rgb888Lut: 4, rgb565Lut: 5, lut8: 6 } as const;

/** One of the five ways in which the chip stores a layer's pixels. */
export type LayerFormat = (typeof LAYER_FORMAT)[keyof typeof LAYER_FORMAT];

/** The size of a pixel in memory. */
export type BytesPerPixel = 1 | 2 | 3;

const BYTES_PER_PIXEL: Readonly<Record<LayerFormat, BytesPerPixel>> = { 0: 3, 1: 2, 4: 3, 5: 2, 6: 1 };

export function isLayerFormat(value: number): value is LayerFormat {
  return Object.hasOwn(BYTES_PER_PIXEL, value);
}

/** The size of a pixel in the given format. */
export function bytesPerPixel(format: LayerFormat): BytesPerPixel {
  return BYTES_PER_PIXEL[format];
}

/** Keeps the top 5, 6 and 5 bits of `0xRRGGBB`. */
export function toRgb565(rgb: number): number {
  return ((rgb >> 8) & 0xf800) | ((rgb >> 5) & 0x07e0) | ((rgb >> 3) & 0x001f);
}

/** Keeps the top 3, 3 and 2 bits of `0xRRGGBB`. */
export function toRgb332(rgb: number): number {
  return ((rgb >> 16) & 0xe0) | ((rgb >> 11) & 0x1c) | ((rgb >> 6) & 0x03);
}

const widen5 = (value: number): number => (value << 3) | (value >> 2);
const widen6 = (value: number): number => (value << 2) | (value >> 4);
const widen3 = (value: number): number => (value << 5) | (value << 2) | (value >> 1);

/** The `0xRRGGBB` that the panel shows for an RGB565 pixel: each channel's bits repeat to fill eight. */
export function fromRgb565(pixel: number): number {
  return (widen5((pixel >> 11) & 31) << 16) | (widen6((pixel >> 5) & 63) << 8) | widen5(pixel & 31);
}

/** The `0xRRGGBB` that the default look-up table gives for an RGB332 pixel. */
export function fromRgb332(pixel: number): number {
  return (widen3((pixel >> 5) & 7) << 16) | (widen3((pixel >> 2) & 7) << 8) | ((pixel & 3) * 0x55);
}

/** The 256 `0xRRGGBB` entries with which a format that uses the look-up table shows its plain colours. */
export function defaultLut(format: LayerFormat): number[] {
  return Array.from({ length: 256 }, (_, index) => {
    if (format === LAYER_FORMAT.lut8) return fromRgb332(index);
    if (bytesPerPixel(format) === 3) return index * 0x010101;
    return (index < 32 ? widen5(index) * 0x010001 : 0) | (index < 64 ? widen6(index) << 8 : 0);
  });
}
