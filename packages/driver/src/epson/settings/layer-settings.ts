import { BlitkitError, ROTATIONS, type Rotation, rotateSize, type Size } from '@blitkit/core';
import type { RegisterValue } from '../../chip/blit.ts';
import { bytesPerPixel, isLayerFormat, LAYER_FORMAT, type LayerFormat } from '../../chip/pixel-formats.ts';
import { BLIT_LIMIT, REG, VIDEO_MEMORY_BYTES } from '../../chip/registers.ts';
import { aligned, choice, hex } from './arguments.ts';
import type { Change, ReadSetting } from './call-queue.ts';

export type LayerName = 'main' | 'pip';

/** Epson's window numbers are places in this list. */
export const WINDOWS: readonly LayerName[] = ['main', 'pip'];
export const FORMATS: readonly LayerFormat[] = Object.values(LAYER_FORMAT);
/** The most that a size register holds. */
export const LARGEST_SIDE = BLIT_LIMIT;

const MODE = { main: REG.MAIN_MODE, pip: REG.PIP_MODE } as const;
const FORMAT_BITS = 0x07;
const ROTATION_BITS = 0x18;

const lowestBit = (mask: number): number => mask & -mask;

export function getField(read: ReadSetting, index: number, mask: number): number {
  return (read(index) & mask) / lowestBit(mask);
}

export function setField(index: number, mask: number, value: number): Change {
  return (read) => [[index, (read(index) & ~mask) | (value * lowestBit(mask))]];
}

/** A value of up to 24 bits in two registers, low word first. */
export function getPair(read: ReadSetting, index: number): number {
  return read(index) | ((read(index + 2) & 0xff) << 16);
}

export function pairValues(index: number, value: number): RegisterValue[] {
  return [
    [index, value & 0xffff],
    [index + 2, (value >> 16) & 0xff],
  ];
}

export function formatOf(read: ReadSetting, layer: LayerName): number {
  return getField(read, MODE[layer], FORMAT_BITS);
}

/** 0 if the format field holds no format. */
export function bytesPerPixelOf(read: ReadSetting, layer: LayerName): number {
  const format = formatOf(read, layer);
  return isLayerFormat(format) ? bytesPerPixel(format) : 0;
}

export function rotationOf(read: ReadSetting, layer: LayerName): Rotation {
  return ROTATIONS[getField(read, MODE[layer], ROTATION_BITS)];
}

export function addressOf(read: ReadSetting, layer: LayerName): number {
  return getPair(read, MODE[layer] + 2);
}

export function panelSizeOf(read: ReadSetting): Size {
  return { width: (read(REG.PANEL_WIDTH) * 8) & LARGEST_SIDE, height: read(REG.PANEL_HEIGHT) & LARGEST_SIDE };
}

/** The size of the upright picture that memory holds. */
export function sizeOf(read: ReadSetting, layer: LayerName): Size {
  if (layer === 'main') return rotateSize(panelSizeOf(read), rotationOf(read, layer));
  return { width: read(REG.PIP_WIDTH) & LARGEST_SIDE, height: read(REG.PIP_HEIGHT) & LARGEST_SIDE };
}

export function setFormat(layer: LayerName, colorDepth: number): Change {
  return setField(MODE[layer], FORMAT_BITS, choice('colorDepth', colorDepth, FORMATS));
}

export function setRotation(layer: LayerName, degrees: number): Change {
  return setField(MODE[layer], ROTATION_BITS, choice('rotationDegrees', degrees, ROTATIONS) / 90);
}

export function setAddress(layer: LayerName, address: number): Change {
  const values = pairValues(MODE[layer] + 2, aligned('the start address', address, 4, VIDEO_MEMORY_BYTES - 1));
  return () => values;
}

/** Throws if a layer runs past the end of video memory, where the look-up tables and the registers lie. */
export function checkLayerFits(read: ReadSetting, layer: LayerName): void {
  const { width, height } = sizeOf(read, layer);
  const [address, size] = [addressOf(read, layer), bytesPerPixelOf(read, layer)];
  const [needed, left] = [width * height * size, Math.max(0, VIDEO_MEMORY_BYTES - address)];
  if (needed <= left) return;
  throw new BlitkitError(
    `the ${layer === 'pip' ? 'PIP' : layer} window does not fit video memory: ${width}x${height} at ${8 * size} bpp takes ` +
      `${needed} bytes, and ${left} are left from ${hex(address)}; change its size, colour depth or start address`,
  );
}
