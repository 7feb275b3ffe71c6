import type { Send } from '../../chip/chip.ts';
import { type BytesPerPixel, fromRgb332, fromRgb565, toRgb332, toRgb565 } from '../../chip/pixel-formats.ts';
import { LUT_ADDRESS } from '../../chip/registers.ts';
import type { DrawTarget } from './draw-target.ts';

type Convert = (color: number) => number;

const same: Convert = (color) => color;

/** From `0xRRGGBB` to a raw pixel value, where any look-up table holds its default. */
export const ENCODE: Readonly<Record<BytesPerPixel, Convert>> = { 1: toRgb332, 2: toRgb565, 3: same };
/** The other way. */
export const DECODE: Readonly<Record<BytesPerPixel, Convert>> = { 1: fromRgb332, 2: fromRgb565, 3: same };

const channel = (rgb: number, shift: number): number => (rgb >> shift) & 0xff;

/** Mixes two `0xRRGGBB` colours, with `coverage` from 0 to 255. */
export function mix(under: number, over: number, coverage: number): number {
  const mixed = (shift: number): number =>
    Math.round((channel(over, shift) * coverage + channel(under, shift) * (255 - coverage)) / 255) << shift;
  return mixed(16) | mixed(8) | mixed(0);
}

function nearestEntry(palette: readonly number[], rgb: number): number {
  let [best, least] = [0, Number.POSITIVE_INFINITY];
  for (let index = 0; index < palette.length; index++) {
    let distance = 0;
    for (let shift = 0; shift < 24; shift += 8) distance += (channel(palette[index], shift) - channel(rgb, shift)) ** 2;
    if (distance < least) [best, least] = [index, distance];
  }
  return best;
}

async function readPalette(send: Send, { layer }: DrawTarget): Promise<number[]> {
  const [bytes] = await send((batch) => void batch.readMemory(LUT_ADDRESS[layer], 4 * 256));
  return Array.from({ length: 256 }, (_, i) => bytes[4 * i] | (bytes[4 * i + 1] << 8) | (bytes[4 * i + 2] << 16));
}

/** Turns the raw pixel values of one window into those that look the same, as nearly as can be, in another. */
export async function converter(send: Send, from: DrawTarget, to: DrawTarget): Promise<Convert> {
  if (from.bytesPerPixel === to.bytesPerPixel) return same;
  const [decode, encode] = [DECODE[from.bytesPerPixel], ENCODE[to.bytesPerPixel]];
  if (from.bytesPerPixel === 1) {
    const palette = await readPalette(send, from);
    return (index) => encode(palette[index]);
  }
  const palette = to.bytesPerPixel === 1 ? await readPalette(send, to) : [];
  if (palette.every((rgb, index) => rgb === fromRgb332(index))) return (pixel) => encode(decode(pixel));
  const found = new Map<number, number>();
  return (pixel) => {
    const index = found.get(pixel) ?? nearestEntry(palette, decode(pixel));
    found.set(pixel, index);
    return index;
  };
}
