import { intersect, rect, translate } from '@blitkit/core';
import { IMAGE } from '../assets.ts';
import type { NodeKind } from '../compiled.ts';
import { FLAG, X, Y } from '../fields.ts';
import type { ImageNode } from '../scene.ts';

// An ordered pattern, tied to the image's own corner: unlike error diffusion, any part can be painted alone.
const BAYER: readonly number[] = [0, 8, 2, 10, 12, 4, 14, 6, 3, 11, 1, 9, 15, 7, 13, 5];

function ditherChannel(value: number, levels: number, threshold: number): number {
  return Math.round((Math.floor((value * (levels - 1)) / 255 + threshold) * 255) / (levels - 1));
}

export const imageKind: NodeKind<ImageNode> = {
  fields: { x: X, y: Y, image: IMAGE, dither: FLAG },
  compile({ x: left, y: top, image, dither }, assets) {
    const { width, height, rgba } = assets.image(image, 'image');
    const bounds = rect(left, top, width, height);
    return {
      bounds,
      paint(framebuffer, x, y) {
        const area = intersect(rect(0, 0, width, height), translate(framebuffer.clip, -x - left, -y - top));
        const [redLevels, greenLevels, blueLevels] = framebuffer.format.ditherLevels;
        for (let row = area.y; row < area.y + area.height; row++)
          for (let column = area.x; column < area.x + area.width; column++) {
            const at = (row * width + column) * 4;
            let [red, green, blue] = [rgba[at], rgba[at + 1], rgba[at + 2]];
            if (dither) {
              const threshold = (BAYER[(row & 3) * 4 + (column & 3)] + 0.5) / 16;
              red = ditherChannel(red, redLevels, threshold);
              green = ditherChannel(green, greenLevels, threshold);
              blue = ditherChannel(blue, blueLevels, threshold);
            }
            framebuffer.blend(x + left + column, y + top + row, (red << 16) | (green << 8) | blue, rgba[at + 3]);
          }
      },
      hint: (sink, x, y) => sink.sprite(translate(bounds, x, y), true),
    };
  },
};
