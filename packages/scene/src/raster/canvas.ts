import { intersect, type Rect, rect } from '../geometry.ts';
import type { Mask } from '../images/bitmap.ts';
import type { FormatTraits } from './formats.ts';
import { fillPixels } from './pixels.ts';

/** Mixes two `0xRRGGBB` colours; `amount` runs from 0 (all `below`) to 255 (all `above`). */
export function mix(below: number, above: number, amount: number): number {
  const weight = amount + (amount >> 7);
  const rest = 256 - weight;
  const redBlue = (Math.imul(above & 0xff00ff, weight) + Math.imul(below & 0xff00ff, rest) + 0x800080) >>> 8;
  const green = ((above & 0xff00) * weight + (below & 0xff00) * rest + 0x8000) >> 8;
  return (redBlue & 0xff00ff) | (green & 0xff00);
}

/** An upright picture that shapes paint on. It holds `0xRRGGBB`, with only the bits that its format keeps. */
export class Canvas {
  readonly pixels: Int32Array;
  readonly width: number;
  readonly height: number;
  readonly format: FormatTraits;
  /** Nothing is painted outside this. */
  clip: Rect;
  #spare: Canvas | undefined;

  constructor(width: number, height: number, format: FormatTraits) {
    this.pixels = new Int32Array(width * height);
    this.width = width;
    this.height = height;
    this.format = format;
    this.clip = rect(0, 0, width, height);
  }

  /** A second canvas like this one, for what is painted apart and then blended in. */
  get spare(): Canvas {
    this.#spare ??= new Canvas(this.width, this.height, this.format);
    return this.#spare;
  }

  fill(area: Rect, color: number): void {
    fillPixels(this.pixels, this.width, intersect(area, this.clip), color & this.format.keptBits);
  }

  /** Paints one pixel, which must lie inside the clip, with a coverage from 0 to 255. */
  blend(x: number, y: number, color: number, coverage: number): void {
    const amount = this.format.coverageSteps[coverage];
    if (amount === 0) return;
    const at = y * this.width + x;
    this.pixels[at] = (amount === 255 ? color : mix(this.pixels[at], color, amount)) & this.format.keptBits;
  }

  /** Paints a colour through a mask, each of whose pixels becomes a square of `scale`. */
  paintMask({ width, height, coverage }: Mask, left: number, top: number, color: number, scale = 1): void {
    const { clip, pixels, format } = this;
    const firstX = Math.max(left, clip.x);
    const endX = Math.min(left + width * scale, clip.x + clip.width);
    const endY = Math.min(top + height * scale, clip.y + clip.height);
    if (firstX >= endX) return;
    const solid = color & format.keptBits;
    for (let y = Math.max(top, clip.y); y < endY; y++) {
      const row = (((y - top) / scale) | 0) * width;
      for (let x = firstX, at = y * this.width + firstX; x < endX; x++, at++) {
        const ink = coverage[row + (scale === 1 ? x - left : ((x - left) / scale) | 0)];
        if (ink === 255) pixels[at] = solid;
        else if (ink !== 0) this.blend(x, y, color, ink);
      }
    }
  }
}
