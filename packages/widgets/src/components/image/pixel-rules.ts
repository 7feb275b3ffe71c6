import { type ValueRule, WHOLE } from '@blitkit/core';

function holdsPixels(value: unknown, field: string, bytesPerPixel: number): boolean {
  const { width, height, [field]: bytes } = Object(value);
  const isBytes = bytes instanceof Uint8Array || bytes instanceof Uint8ClampedArray;
  return isBytes && WHOLE.accepts(width) && WHOLE.accepts(height) && bytes.length === width * height * bytesPerPixel;
}

export const IMAGE_SOURCE: ValueRule = {
  expected: "an image file's bytes, or a bitmap from loadImage or decodeImage",
  accepts: (value) => value instanceof Uint8Array || holdsPixels(value, 'rgba', 4),
};

export const MASK: ValueRule = {
  expected: '{ width, height, coverage } with a byte a pixel, or a bitmap from loadImage or decodeImage',
  accepts: (value) => holdsPixels(value, 'coverage', 1) || holdsPixels(value, 'rgba', 4),
};
