import { rect, translate } from '@blitkit/core';
import type { Bitmap, Mask } from '../../images/bitmap.ts';
import { MASK } from '../assets.ts';
import type { NodeKind } from '../compiled.ts';
import { PIVOT, ROTATION } from '../compound-fields.ts';
import { COLOR, parseColor, X, Y } from '../fields.ts';
import type { MaskNode } from '../scene.ts';
import { rotatedMask } from './transformed.ts';

const masks = new WeakMap<Bitmap, Mask>();

/** A bitmap's alpha, or its darkness if it is opaque. */
function maskOf(bitmap: Bitmap): Mask {
  const known = masks.get(bitmap);
  if (known) return known;
  const { width, height, rgba } = bitmap;
  const coverage = new Uint8Array(width * height).map((_, i) => rgba[i * 4 + 3]);
  if (coverage.every((alpha) => alpha === 255))
    for (let i = 0; i < coverage.length; i++)
      coverage[i] = 255 - ((rgba[i * 4] * 77 + rgba[i * 4 + 1] * 150 + rgba[i * 4 + 2] * 29) >> 8);
  const mask = { width, height, coverage };
  masks.set(bitmap, mask);
  return mask;
}

export const maskKind: NodeKind<MaskNode> = {
  fields: { x: X, y: Y, mask: MASK, color: COLOR, rotation: ROTATION, pivot: PIVOT },
  compile(node, assets) {
    const { x: left, y: top, mask: source, color: hex } = node;
    const mask = typeof source !== 'string' && 'coverage' in source ? source : maskOf(assets.image(source, 'mask'));
    const color = parseColor(hex);
    if (node.rotation) return rotatedMask(node, mask, color);
    const bounds = rect(left, top, mask.width, mask.height);
    return {
      bounds,
      paint: (framebuffer, x, y) => framebuffer.paintMask(mask, x + left, y + top, color),
      hint: (sink, x, y) => sink.sprite(translate(bounds, x, y), true),
    };
  },
};
