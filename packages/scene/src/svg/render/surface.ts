import { areaOf, intersect, type Rect } from '@blitkit/core';
import type { Bitmap } from '../../images/bitmap.ts';
import type { Shader } from '../../vector/gradient.ts';
import { type BlendMode, blend } from '../blend-modes.ts';
import type { Stencil } from '../model.ts';

/** A picture with an alpha channel, for one area of a drawing. Its colours are premultiplied. */
export class Surface {
  readonly area: Rect;
  readonly #pixels: Uint8ClampedArray;

  constructor(area: Rect) {
    this.area = area;
    this.#pixels = new Uint8ClampedArray(areaOf(area) * 4);
  }

  /** Paints `0xAARRGGBB`, or what a shader gives, through the coverage of a part of its area. */
  paint(part: Rect, coverage: Uint8Array, ink: number | Shader, opacity: number): void {
    const pixels = this.#pixels;
    for (let y = part.y, from = 0; y < part.y + part.height; y++)
      for (let x = part.x, at = this.#indexOf(x, y); x < part.x + part.width; x++, from++, at += 4) {
        if (coverage[from] === 0) continue;
        const color = typeof ink === 'number' ? ink : ink(x, y);
        const alpha = ((color >>> 24) * coverage[from] * opacity) / (255 * 255);
        pixels[at] += (((color >> 16) & 255) - pixels[at]) * alpha;
        pixels[at + 1] += (((color >> 8) & 255) - pixels[at + 1]) * alpha;
        pixels[at + 2] += ((color & 255) - pixels[at + 2]) * alpha;
        pixels[at + 3] += (255 - pixels[at + 3]) * alpha;
      }
  }

  /** Lays another surface over it. */
  cover(above: Surface, opacity: number, mode: BlendMode = 'normal'): void {
    const part = intersect(this.area, above.area);
    const [pixels, source] = [this.#pixels, above.#pixels];
    for (let y = part.y; y < part.y + part.height; y++)
      for (
        let x = 0, at = this.#indexOf(part.x, y), from = above.#indexOf(part.x, y);
        x < part.width;
        x++, at += 4, from += 4
      ) {
        const rest = 1 - (source[from + 3] * opacity) / 255;
        if (rest === 1) continue;
        const belowAlpha = pixels[at + 3] / 255;
        for (let i = 0; i < 4; i++) {
          const color = source[from + i] * opacity;
          if (mode === 'normal' || i === 3) pixels[at + i] = color + pixels[at + i] * rest;
          else pixels[at + i] = 255 * blend(mode, pixels[at + i] / 255, belowAlpha, color / 255, 1 - rest);
        }
      }
  }

  /** Keeps only what a surface of the same area lets through. */
  maskWith(mask: Surface, by: Stencil['by']): void {
    const [pixels, source] = [this.#pixels, mask.#pixels];
    for (let at = 0; at < pixels.length; at += 4) {
      const kept =
        by === 'alpha' ? source[at + 3] : 0.2126 * source[at] + 0.7152 * source[at + 1] + 0.0722 * source[at + 2];
      if (kept < 255) for (let i = at; i < at + 4; i++) pixels[i] *= kept / 255;
    }
  }

  /** Its channels from 0 to 1, as a filter works on them. */
  toShares(): Float32Array {
    const shares = new Float32Array(this.#pixels);
    for (let i = 0; i < shares.length; i++) shares[i] /= 255;
    return shares;
  }

  setShares(shares: Float32Array): void {
    for (let i = 0; i < shares.length; i++) this.#pixels[i] = shares[i] * 255;
  }

  hasInk(x: number, y: number): boolean {
    return this.#pixels[this.#indexOf(x, y) + 3] > 0;
  }

  /** A bitmap of an area, which is clear outside `parts`. */
  toBitmap(area: Rect, parts: readonly Rect[] = [area]): Bitmap {
    const pixels = this.#pixels;
    const rgba = new Uint8ClampedArray(areaOf(area) * 4);
    for (const { x, y, width, height } of parts)
      for (let row = y; row < y + height; row++) {
        let to = ((row - area.y) * area.width + x - area.x) * 4;
        for (let at = this.#indexOf(x, row), end = at + 4 * width; at < end; at += 4, to += 4) {
          const alpha = pixels[at + 3];
          if (alpha > 0) for (let i = 0; i < 3; i++) rgba[to + i] = (pixels[at + i] * 255) / alpha;
          rgba[to + 3] = alpha;
        }
      }
    return { width: area.width, height: area.height, rgba };
  }

  #indexOf(x: number, y: number): number {
    return ((y - this.area.y) * this.area.width + x - this.area.x) * 4;
  }
}
