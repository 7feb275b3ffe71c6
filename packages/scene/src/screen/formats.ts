import { LAYER_FORMAT } from '@blitkit/driver';
import type { BytesPerPixel, LayerFormat } from '@blitkit/driver/chip';
import type { PixelFormat } from './options.ts';
import { packer, shownWith } from './packed-colors.ts';

/** What the rasteriser and the planner need to know of a pixel format. */
export interface FormatTraits {
  readonly name: PixelFormat;
  readonly layerFormat: LayerFormat;
  readonly bytesPerPixel: BytesPerPixel;
  /** The bits of `0xRRGGBB` that the format keeps. */
  readonly keptBits: number;
  /** How many levels of red, green and blue a dithered image gets. */
  readonly ditherLevels: readonly [number, number, number];
  /** The coverage to paint with, for each coverage from 0 to 255. */
  readonly coverageSteps: Uint8Array;
  /** What video memory holds for a planned value: kept colour bits, or in `indexed` a palette index. */
  toRaw(value: number): number;
  /** The colour that the panel shows for one that is asked for. */
  shown(rgb: number): number;
}

const same = (value: number): number => value;
const steps = (count: number): Uint8Array =>
  Uint8Array.from({ length: 256 }, (_, coverage) => Math.round((Math.round((coverage * count) / 255) * 255) / count));

export const FORMATS: Readonly<Record<PixelFormat, FormatTraits>> = {
  rgb888: {
    name: 'rgb888',
    layerFormat: LAYER_FORMAT.rgb888,
    bytesPerPixel: 3,
    keptBits: 0xffffff,
    ditherLevels: [256, 256, 256],
    coverageSteps: steps(255),
    toRaw: same,
    shown: same,
  },
  rgb565: {
    name: 'rgb565',
    layerFormat: LAYER_FORMAT.rgb565,
    bytesPerPixel: 2,
    keptBits: 0xf8fcf8,
    ditherLevels: [32, 64, 32],
    coverageSteps: steps(255),
    toRaw: packer([5, 6, 5]),
    shown: shownWith([5, 6, 5]),
  },
  rgb332: {
    name: 'rgb332',
    layerFormat: LAYER_FORMAT.lut8,
    bytesPerPixel: 1,
    keptBits: 0xe0e0c0,
    ditherLevels: [8, 8, 4],
    coverageSteps: steps(255),
    toRaw: packer([3, 3, 2]),
    shown: shownWith([3, 3, 2]),
  },
  // Few steps of coverage and of dither, so that smooth edges and a picture leave room in the palette.
  indexed: {
    name: 'indexed',
    layerFormat: LAYER_FORMAT.lut8,
    bytesPerPixel: 1,
    keptBits: 0xffffff,
    ditherLevels: [6, 6, 6],
    coverageSteps: steps(7),
    toRaw: same,
    shown: same,
  },
};
