import { rect, translate } from '@blitkit/core';
import { IMAGE } from '../assets.ts';
import type { NodeKind } from '../compiled.ts';
import { objectOf, PIVOT, ROTATION } from '../compound-fields.ts';
import { FINE_SIZE, FLAG, optional, Schema, SIZE, X, Y } from '../fields.ts';
import type { ImageNode } from '../scene.ts';
import { TransformedImage } from './transformed.ts';

const CROP = new Schema({ x: FINE_SIZE, y: FINE_SIZE, width: FINE_SIZE, height: FINE_SIZE });

export const imageKind: NodeKind<ImageNode> = {
  fields: {
    x: X,
    y: Y,
    image: IMAGE,
    dither: FLAG,
    width: optional(SIZE),
    height: optional(SIZE),
    crop: optional(objectOf('{ x, y, width, height }', () => CROP)),
    smooth: FLAG,
    rotation: ROTATION,
    pivot: PIVOT,
  },
  compile(node, assets, before) {
    const { x: left, y: top, dither = false } = node;
    const bitmap = assets.image(node.image, 'image');
    if (node.rotation || (node.width ?? node.height ?? node.crop) !== undefined)
      return new TransformedImage(node, bitmap, before);
    const bounds = rect(left, top, bitmap.width, bitmap.height);
    return {
      bounds,
      paint: (framebuffer, x, y) => framebuffer.paintBitmap(bitmap, x + left, y + top, dither),
      hint: (sink, x, y) => sink.sprite(translate(bounds, x, y), true),
    };
  },
};
