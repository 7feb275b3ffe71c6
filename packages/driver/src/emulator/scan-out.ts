import { type Rotation, rotateSize, type Size, uprightToPanel } from '@blitkit/core';
import type { Span } from '../chip/blit.ts';
import {
  bytesPerPixel,
  fromRgb565,
  isLayerFormat,
  LAYER_FORMAT,
  type LayerFormat,
  toRgb565,
} from '../chip/pixel-formats.ts';
import { DISPLAY, LUT_ADDRESS, OPAQUE, POWER, REG, VIDEO_MEMORY_BYTES } from '../chip/registers.ts';
import type { Picture } from '../picture.ts';
import type { PipAppearance } from './pip-effect.ts';
import type { RegisterFile } from './register-file.ts';

type LayerName = keyof typeof LUT_ADDRESS;

interface Layer {
  readonly name: LayerName;
  readonly format: number;
  readonly rotation: Rotation;
  readonly address: number;
  readonly upright: Size;
}

// The panel registers hold no more than this, whatever is written to them.
const LARGEST_SIDE = 0x3ff;

function panelSize(registers: RegisterFile): Size {
  return {
    width: (registers.word(REG.PANEL_WIDTH) * 8) & LARGEST_SIDE,
    height: registers.word(REG.PANEL_HEIGHT) & LARGEST_SIDE,
  };
}

export function panelIsOn(registers: RegisterFile): boolean {
  return (registers.word(REG.POWER) & 3) === POWER.running && (registers.word(REG.DISPLAY) & DISPLAY.panelOn) !== 0;
}

export function readLayer(registers: RegisterFile, name: LayerName): Layer {
  const modeIndex = name === 'main' ? REG.MAIN_MODE : REG.PIP_MODE;
  const mode = registers.word(modeIndex);
  const rotation = (((mode >> 3) & 3) * 90) as Rotation;
  const upright =
    name === 'main'
      ? rotateSize(panelSize(registers), rotation)
      : { width: registers.word(REG.PIP_WIDTH) & LARGEST_SIDE, height: registers.word(REG.PIP_HEIGHT) & LARGEST_SIDE };
  return { name, format: mode & 7, rotation, address: registers.pair(modeIndex + 2), upright };
}

export function layerMemory({ format, address, upright }: Layer): Span {
  return {
    start: address,
    end: address + upright.width * upright.height * (isLayerFormat(format) ? bytesPerPixel(format) : 0),
  };
}

/** Why a layer cannot be shown as it is set up, if so. */
export function checkLayer(layer: Layer): string | undefined {
  const { name, format } = layer;
  if (!isLayerFormat(format)) return `the ${name} layer is shown in format ${format}, which is unknown`;
  if (layerMemory(layer).end > VIDEO_MEMORY_BYTES) return `the ${name} layer runs past the end of video memory`;
  return undefined;
}

function colorReader(memory: Uint8Array, format: LayerFormat, lut: number): (address: number) => number {
  const throughLut = (red: number, green: number, blue: number): number =>
    (memory[lut + red * 4 + 2] << 16) | (memory[lut + green * 4 + 1] << 8) | memory[lut + blue * 4];
  const word = (at: number): number => memory[at] | (memory[at + 1] << 8);
  switch (format) {
    case LAYER_FORMAT.rgb888:
      return (at) => word(at) | (memory[at + 2] << 16);
    case LAYER_FORMAT.rgb565:
      return (at) => fromRgb565(word(at));
    case LAYER_FORMAT.rgb888Lut:
      return (at) => throughLut(memory[at + 2], memory[at + 1], memory[at]);
    case LAYER_FORMAT.rgb565Lut:
      return (at) => throughLut(word(at) >> 11, (word(at) >> 5) & 63, word(at) & 31);
    case LAYER_FORMAT.lut8:
      return (at) => throughLut(memory[at], memory[at], memory[at]);
  }
}

/** A layer's colours, turned as the panel gets them. */
function layerPicture(memory: Uint8Array, { name, format, rotation, address, upright }: Layer): Picture {
  const { width, height } = rotateSize(upright, rotation);
  const pixels = new Uint32Array(width * height);
  if (!isLayerFormat(format)) return { width, height, pixels };
  const colorAt = colorReader(memory, format, LUT_ADDRESS[name]);
  const size = bytesPerPixel(format);
  const indexOf = (x: number, y: number): number => {
    const point = uprightToPanel({ x, y }, upright, rotation);
    return point.y * width + point.x;
  };
  const step = indexOf(1, 0) - indexOf(0, 0);
  for (let y = 0, at = address; y < upright.height; y++)
    for (let x = 0, index = indexOf(0, y); x < upright.width; x++, index += step, at += size)
      pixels[index] = at + size <= VIDEO_MEMORY_BYTES ? colorAt(at) : 0;
  return { width, height, pixels };
}

/** Mixes two `0xRRGGBB` colours as the chip mixes its layers, with `alpha` in 64ths. */
export function blendLayers(pip: number, main: number, alpha: number): number {
  const rest = OPAQUE - alpha;
  const redBlue = ((pip & 0xff00ff) * alpha + (main & 0xff00ff) * rest) >> 6;
  const green = ((pip & 0xff00) * alpha + (main & 0xff00) * rest) >> 6;
  return (redBlue & 0xff00ff) | (green & 0xff00);
}

function overlayPip(panel: Picture, memory: Uint8Array, registers: RegisterFile, appearance: PipAppearance): void {
  const layer = readLayer(registers, 'pip');
  const pip = layerPicture(memory, layer);
  const [left, top] = [registers.word(REG.PIP_X), registers.word(REG.PIP_Y)];
  const is16Bit = isLayerFormat(layer.format) && bytesPerPixel(layer.format) === 2;
  const significant = is16Bit ? toRgb565 : (rgb: number): number => rgb;
  const keyed = registers.word(REG.PIP_KEY_ENABLE) & 1;
  const key = keyed ? significant(registers.pair(REG.PIP_KEY_GREEN_BLUE) & 0xffffff) : -1;
  for (let y = 0; y < Math.min(pip.height, panel.height - top); y++)
    for (let x = 0; x < Math.min(pip.width, panel.width - left); x++) {
      const color = pip.pixels[y * pip.width + x];
      if (significant(color) === key) continue;
      const at = (top + y) * panel.width + left + x;
      panel.pixels[at] = blendLayers(
        appearance.inverted ? color ^ 0xffffff : color,
        panel.pixels[at],
        appearance.alpha,
      );
    }
}

/** What the panel shows: black while it is off. */
export function scanOut(memory: Uint8Array, registers: RegisterFile, appearance: PipAppearance): Picture {
  if (!panelIsOn(registers)) {
    const { width, height } = panelSize(registers);
    return { width, height, pixels: new Uint32Array(width * height) };
  }
  const panel = layerPicture(memory, readLayer(registers, 'main'));
  if (appearance.alpha > 0) overlayPip(panel, memory, registers, appearance);
  return panel;
}
