import { intersect, isEmpty, type Rect, translate } from '@blitkit/core';
import type { Framebuffer } from '../raster/framebuffer.ts';
import type { Drawable } from './compiled.ts';

/** A leaf with an opacity below 1. It gives no hints, since its colours are not what the screen shows. */
export class Translucent implements Drawable {
  readonly bounds: Rect;
  readonly inner: Drawable;
  readonly #opacity: number;

  constructor(inner: Drawable, opacity: number) {
    this.bounds = inner.bounds;
    this.inner = inner;
    this.#opacity = opacity;
  }

  paint(framebuffer: Framebuffer, x: number, y: number): void {
    const area = intersect(framebuffer.clip, translate(this.bounds, x, y));
    if (!isEmpty(area))
      framebuffer.paintTranslucent(area, Math.round(this.#opacity * 255), () => this.inner.paint(framebuffer, x, y));
  }

  damageSince(before: Drawable): Rect[] | undefined {
    const alike = before instanceof Translucent && before.#opacity === this.#opacity;
    return alike ? this.inner.damageSince?.(before.inner) : undefined;
  }
}
