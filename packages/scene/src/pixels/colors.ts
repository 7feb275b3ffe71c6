import type { PixelBytes } from './kernels.ts';

// The emulator has conversions of its own, so that a mistake in one shows against the other.

/** How `0xRRGGBB` is kept in a pixel. */
export interface ColorPacking {
  /** Keeps the top bits of each channel. */
  pack(rgb: number): number;
  /** The bits that were dropped come back as 0. */
  unpack(pixel: number): number;
  /** The colour that the panel shows: each channel's top bits, repeated to fill eight. */
  shown(rgb: number): number;
}

const same = (rgb: number): number => rgb;

/** RGB332, RGB565 and RGB888. */
export const PACKINGS: Readonly<Record<PixelBytes, ColorPacking>> = {
  1: {
    pack: (rgb) => ((rgb & 0xe00000) >> 16) | ((rgb & 0xe000) >> 11) | ((rgb & 0xc0) >> 6),
    unpack: (pixel) => ((pixel & 0xe0) << 16) | ((pixel & 0x1c) << 11) | ((pixel & 3) << 6),
    shown: (rgb) => (rgb & 0xe0e000) | ((rgb & 0xe0e000) >> 3) | ((rgb & 0xc0c000) >> 6) | (((rgb & 0xc0) >> 6) * 0x55),
  },
  2: {
    pack: (rgb) => ((rgb & 0xf80000) >> 8) | ((rgb & 0xfc00) >> 5) | ((rgb & 0xf8) >> 3),
    unpack: (pixel) => ((pixel & 0xf800) << 8) | ((pixel & 0x7e0) << 5) | ((pixel & 0x1f) << 3),
    shown: (rgb) => (rgb & 0xf8fcf8) | ((rgb & 0xe000e0) >> 5) | ((rgb & 0xc000) >> 6),
  },
  4: { pack: same, unpack: same, shown: same },
};

/** Mixes two `0xRRGGBB` colours; `amount` runs from 0 (all `below`) to 255 (all `above`). */
export function mix(below: number, above: number, amount: number): number {
  const weight = amount + (amount >> 7);
  const rest = 256 - weight;
  const redBlue = (Math.imul(above & 0xff00ff, weight) + Math.imul(below & 0xff00ff, rest) + 0x800080) >>> 8;
  const green = ((above & 0xff00) * weight + (below & 0xff00) * rest + 0x8000) >> 8;
  return (redBlue & 0xff00ff) | (green & 0xff00);
}
