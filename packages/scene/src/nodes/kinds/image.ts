import { rect, translate } from '@blitkit/core';
import { IMAGE } from '../assets.ts';
import type { NodeKind } from '../compiled.ts';
import { FLAG, X, Y } from '../fields.ts';
import type { ImageNode } from '../scene.ts';

export const imageKind: NodeKind<ImageNode> = {
  fields: { x: X, y: Y, image: IMAGE, dither: FLAG },
  compile({ x: left, y: top, image, dither }, assets) {
    const bitmap = assets.image(image, 'image');
    const bounds = rect(left, top, bitmap.width, bitmap.height);
    return {
      bounds,
      paint: (framebuffer, x, y) => framebuffer.paintBitmap(bitmap, x + left, y + top, dither),
      hint: (sink, x, y) => sink.sprite(translate(bounds, x, y), true),
    };
  },
};
