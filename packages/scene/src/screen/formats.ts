import { LAYER_FORMAT } from '@blitkit/driver';
import type { BytesPerPixel, LayerFormat } from '@blitkit/driver/chip';
import type { PixelBytes } from '../pixels/kernels.ts';
import type { PixelFormat } from './options.ts';

/** What the rasteriser and the planner need to know of a pixel format. */
export interface FormatTraits {
  readonly name: PixelFormat;
  readonly layerFormat: LayerFormat;
  /** In video memory. */
  readonly bytesPerPixel: BytesPerPixel;
  /** In the host's copy of video memory. */
  readonly shadowBytes: PixelBytes;
  /** Where nodes are painted. That is the same place, unless a palette lies between the two. */
  readonly paintBytes: PixelBytes;
  /** How many levels of red, green and blue a dithered image gets. */
  readonly ditherLevels: readonly [number, number, number];
  /** How many steps there are from no coverage to all. */
  readonly coverageSteps: number;
}

export const FORMATS: Readonly<Record<PixelFormat, FormatTraits>> = {
  rgb888: {
    name: 'rgb888',
    layerFormat: LAYER_FORMAT.rgb888,
    bytesPerPixel: 3,
    shadowBytes: 4,
    paintBytes: 4,
    ditherLevels: [256, 256, 256],
    coverageSteps: 255,
  },
  rgb565: {
    name: 'rgb565',
    layerFormat: LAYER_FORMAT.rgb565,
    bytesPerPixel: 2,
    shadowBytes: 2,
    paintBytes: 2,
    ditherLevels: [32, 64, 32],
    coverageSteps: 255,
  },
  rgb332: {
    name: 'rgb332',
    layerFormat: LAYER_FORMAT.lut8,
    bytesPerPixel: 1,
    shadowBytes: 1,
    paintBytes: 1,
    ditherLevels: [8, 8, 4],
    coverageSteps: 255,
  },
  // Few steps of coverage and of dither, so that smooth edges and a picture leave room in the palette.
  indexed: {
    name: 'indexed',
    layerFormat: LAYER_FORMAT.lut8,
    bytesPerPixel: 1,
    shadowBytes: 1,
    paintBytes: 4,
    ditherLevels: [6, 6, 6],
    coverageSteps: 7,
  },
};
