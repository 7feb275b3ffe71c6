import { BlitkitError, describeValue, isRotation, type Rotation, rotateSize, type Size } from '@blitkit/core';
import { type Panel, VIDEO_MEMORY_BYTES } from '@blitkit/driver';
import { type LayerSetup, resolvePanel } from '@blitkit/driver/chip';
import { FORMATS } from './formats.ts';
import type { PixelFormat, ScreenOptions } from './options.ts';

/** A panel and how it is used. `width` and `height` are those of the upright screen. */
export interface ScreenGeometry extends Size {
  readonly panel: Panel;
  readonly format: PixelFormat;
  readonly rotation: Rotation;
}

function checkFormat(panel: Panel, format: PixelFormat): void {
  const names = Object.keys(FORMATS) as PixelFormat[];
  if (!names.includes(format))
    throw new BlitkitError(`unknown format ${describeValue(format)}; the formats are ${names.join(', ')}`);
  const bytesIn = (name: PixelFormat): number => panel.width * panel.height * FORMATS[name].bytesPerPixel;
  if (bytesIn(format) <= VIDEO_MEMORY_BYTES) return;
  const fitting = names.filter((name) => bytesIn(name) <= VIDEO_MEMORY_BYTES);
  throw new BlitkitError(
    `a ${panel.width}x${panel.height} screen in ${format} needs ${bytesIn(format)} bytes, ` +
      `and does not fit the ${VIDEO_MEMORY_BYTES} of video memory` +
      (fitting.length > 0 ? `; use ${fitting.join(' or ')}` : ''),
  );
}

/** Checks the options and fills in their defaults. */
export function resolveScreen({
  panel: given = '480x272',
  format = 'rgb565',
  rotation = 0,
}: ScreenOptions): ScreenGeometry {
  if (!isRotation(rotation))
    throw new BlitkitError(`rotation must be 0, 90, 180 or 270, but is ${describeValue(rotation)}`);
  const panel = resolvePanel(given);
  checkFormat(panel, format);
  return { panel, format, rotation, ...rotateSize(panel, rotation) };
}

/** How the chip's main layer is set up for a screen. */
export function mainLayerSetup({ format, rotation }: ScreenGeometry): LayerSetup {
  return { format: FORMATS[format].layerFormat, rotation, address: 0 };
}
