import type { Rotation } from '@blitkit/core';
import type { Panel, PanelName } from '@blitkit/driver';
import type { Font } from '@blitkit/fonts';
import type { Bitmap } from '../images/bitmap.ts';

/** How a scene's pixels are stored. `indexed` is 8 bits a pixel with a palette that the scene manages. */
export type PixelFormat = 'rgb888' | 'rgb565' | 'rgb332' | 'indexed';

/** The panel, and how it is used. */
export interface ScreenOptions {
  /** Default `480x272`. */
  readonly panel?: PanelName | Panel;
  /** Default `rgb565`. */
  readonly format?: PixelFormat;
  /** Default 0. */
  readonly rotation?: Rotation;
}

/** What nodes may name by id. */
export interface Assets {
  readonly fonts?: Readonly<Record<string, Font>>;
  readonly images?: Readonly<Record<string, Bitmap>>;
}
