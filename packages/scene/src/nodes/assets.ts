import { isRecord } from '@blitkit/core';
import { BUILT_IN_FONT_NAMES, builtInFont, type Font } from '@blitkit/fonts';
import type { Assets } from '../screen/options.ts';
import type { AssetLookup } from './compiled.ts';
import { type Field, SceneError } from './fields.ts';

function holdsPixels(value: unknown, field: string, bytesPerPixel: number): boolean {
  if (!isRecord(value)) return false;
  const { width, height, [field]: bytes } = value;
  if (!(bytes instanceof Uint8Array || bytes instanceof Uint8ClampedArray)) return false;
  const isSide = (side: unknown): side is number => Number.isInteger(side) && (side as number) >= 0;
  return isSide(width) && isSide(height) && bytes.length === width * height * bytesPerPixel;
}

export const FONT: Field = {
  expected: 'a font, or its id or name',
  accepts: (value) => typeof value === 'string' || (isRecord(value) && typeof value.glyph === 'function'),
};

export const IMAGE: Field = {
  expected: 'an image id, or { width, height, rgba } with 4 bytes a pixel',
  accepts: (value) => typeof value === 'string' || holdsPixels(value, 'rgba', 4),
};

export const MASK: Field = {
  expected: 'an image, its id, or { width, height, coverage } with a byte a pixel',
  accepts: (value) => IMAGE.accepts(value) || holdsPixels(value, 'coverage', 1),
};

export function assetLookup({ fonts = {}, images = {} }: Assets): AssetLookup {
  return {
    font(font): Font {
      if (typeof font !== 'string') return font;
      if (Object.hasOwn(fonts, font)) return fonts[font];
      const builtIn = BUILT_IN_FONT_NAMES.find((name) => name === font);
      if (builtIn) return builtInFont(builtIn);
      const known = [...Object.keys(fonts), ...BUILT_IN_FONT_NAMES].join(', ');
      throw new SceneError('font', `unknown font ${JSON.stringify(font)}; the fonts are ${known}`);
    },
    image(image, field) {
      if (typeof image !== 'string') return image;
      if (Object.hasOwn(images, image)) return images[image];
      const known = Object.keys(images).join(', ');
      const choices = known ? `the images are ${known}` : 'no images were given';
      throw new SceneError(field, `unknown image ${JSON.stringify(image)}; ${choices}`);
    },
  };
}
