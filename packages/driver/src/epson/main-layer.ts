import type { Rotation } from '@blitkit/core';
import { badArgument } from '../arguments.ts';
import { defaultLut, isLayerFormat, LAYER_FORMAT } from '../chip/pixel-formats.ts';
import { LUT_ADDRESS, REG } from '../chip/registers.ts';
import { BusAccess } from './bus-access.ts';
import { bits32, inRange } from './settings/arguments.ts';
import {
  addressOf,
  bytesPerPixelOf,
  formatOf,
  LARGEST_SIDE,
  type LayerName,
  rotationOf,
  setAddress,
  setFormat,
  setRotation,
  sizeOf,
  WINDOWS,
} from './settings/layer-settings.ts';

function lutOf(window: number): LayerName {
  const layer = WINDOWS[window];
  if (typeof layer !== 'string') throw badArgument('window', 'window_Main (0) or window_Pip (1)', window);
  return layer;
}

/** The `lcd...` methods of `S1d13781`: the main layer and the look-up tables. */
export class MainLayerAccess extends BusAccess {
  /** Turns the main layer by 0, 90, 180 or 270 degrees counter-clockwise. Memory is left as it is. */
  async lcdSetRotation(rotationDegrees: number): Promise<void> {
    await this.queue.change(setRotation('main', rotationDegrees));
  }

  /** The main layer's rotation in degrees, counter-clockwise. */
  lcdGetRotation(): Rotation {
    return rotationOf(this.queue.expected, 'main');
  }

  /** Sets the main layer's format to one of the `format_...` values. Memory and the look-up table are left as they are. */
  async lcdSetColorDepth(colorDepth: number): Promise<void> {
    await this.queue.change(setFormat('main', colorDepth));
  }

  /** The main layer's `format_...` value. */
  lcdGetColorDepth(): number {
    return formatOf(this.queue.expected, 'main');
  }

  /** 1, 2 or 3. */
  lcdGetBytesPerPixel(): number {
    return bytesPerPixelOf(this.queue.expected, 'main');
  }

  /** Sets where in video memory the main layer starts: a multiple of 4. */
  async lcdSetStartAddress(lcdStartAddress: number): Promise<void> {
    await this.queue.change(setAddress('main', lcdStartAddress));
  }

  /** Where in video memory the main layer starts. */
  lcdGetStartAddress(): number {
    return addressOf(this.queue.expected, 'main');
  }

  /** Sets the width of the physical panel: a multiple of 8. */
  async lcdSetWidth(lcdWidth: number): Promise<void> {
    const width = inRange('lcdWidth', lcdWidth, 8, LARGEST_SIDE - 7);
    if (width % 8 !== 0) throw badArgument('lcdWidth', 'a multiple of 8', lcdWidth);
    await this.queue.change(() => [[REG.PANEL_WIDTH, width / 8]]);
  }

  /** The width of the main layer, which at 90 and 270 degrees is the panel's height. */
  lcdGetWidth(): number {
    return sizeOf(this.queue.expected, 'main').width;
  }

  /** Sets the height of the physical panel. */
  async lcdSetHeight(lcdHeight: number): Promise<void> {
    const height = inRange('lcdHeight', lcdHeight, 1, LARGEST_SIDE);
    await this.queue.change(() => [[REG.PANEL_HEIGHT, height]]);
  }

  /** The height of the main layer, which at 90 and 270 degrees is the panel's width. */
  lcdGetHeight(): number {
    return sizeOf(this.queue.expected, 'main').height;
  }

  /** The bytes from a pixel of the main layer to the one below it. */
  lcdGetStride(): number {
    return this.lcdGetWidth() * this.lcdGetBytesPerPixel();
  }

  /** Sets entry 0 to 255 of a window's look-up table to `0xRRGGBB`. */
  async lcdSetLutEntry(index: number, xrgbData: number, window: number): Promise<void> {
    const [entry, color, layer] = [inRange('index', index, 0, 255), bits32('xrgbData', xrgbData), lutOf(window)];
    await this.queue.withMemory((send) => send((batch) => batch.writeLut(layer, entry, [color])));
  }

  /** Asks the chip for an entry of a window's look-up table, as `0xRRGGBB`. */
  async lcdGetLutEntry(index: number, window: number): Promise<number> {
    const address = LUT_ADDRESS[lutOf(window)] + 4 * inRange('index', index, 0, 255);
    const [[blue, green, red]] = await this.queue.withMemory((send) =>
      send((batch) => void batch.readMemory(address, 4)),
    );
    return (red << 16) | (green << 8) | blue;
  }

  /** Fills a window's look-up table so that its present format shows plain colours. */
  async lcdSetLutDefault(window: number): Promise<void> {
    const layer = lutOf(window);
    await this.queue.withMemory((send) => {
      const format = formatOf(this.queue.actual, layer);
      return send((batch) =>
        batch.writeLut(layer, 0, defaultLut(isLayerFormat(format) ? format : LAYER_FORMAT.rgb888)),
      );
    });
  }
}
