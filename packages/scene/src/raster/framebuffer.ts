import { intersect, type Rect, rect } from '@blitkit/core';
import type { Mask } from '../images/bitmap.ts';
import { fillPixels } from '../pixels/loops.ts';
import type { FormatTraits } from '../screen/formats.ts';

/** Mixes two `0xRRGGBB` colours; `amount` runs from 0 (all `below`) to 255 (all `above`). */
export function mix(below: number, above: number, amount: number): number {
  const weight = amount + (amount >> 7);
  const rest = 256 - weight;
  const redBlue = (Math.imul(above & 0xff00ff, weight) + Math.imul(below & 0xff00ff, rest) + 0x800080) >>> 8;
  const green = ((above & 0xff00) * weight + (below & 0xff00) * rest + 0x8000) >> 8;
  return (redBlue & 0xff00ff) | (green & 0xff00);
}

/** An upright picture that shapes paint on. It holds `0xRRGGBB`, with only the bits that its format keeps. */
export class Framebuffer {
  readonly pixels: Int32Array;
  readonly width: number;
  readonly height: number;
  readonly format: FormatTraits;
  /** Nothing is painted outside this. */
  clip: Rect;
  #spare: Framebuffer | undefined;

  constructor(width: number, height: number, format: FormatTraits) {
    this.pixels = new Int32Array(width * height);
    this.width = width;
    this.height = height;
    this.format = format;
    this.clip = rect(0, 0, width, height);
  }

  /** A second framebuffer like this one, for what is painted apart and then blended in. */
  get spare(): Framebuffer {
    this.#spare ??= new Framebuffer(this.width, this.height, this.format);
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

  /** Paints a colour through a mask. */
  paintMask({ width, height, coverage }: Mask, left: number, top: number, color: number): void {
    const area = intersect(rect(left, top, width, height), this.clip);
    for (let y = area.y; y < area.y + area.height; y++)
      for (let x = area.x, from = (y - top) * width + x - left; x < area.x + area.width; x++, from++)
        if (coverage[from] !== 0) this.blend(x, y, color, coverage[from]);
  }

  /** Paints a colour in runs, given as x, y, length and coverage of each in turn. Each pixel becomes a square of `scale`. */
  paintRuns(runs: Int32Array, left: number, top: number, color: number, scale: number): void {
    const { clip, pixels, width } = this;
    const { keptBits, coverageSteps } = this.format;
    for (let i = 0; i < runs.length; i += 4) {
      const amount = coverageSteps[runs[i + 3]];
      const firstX = Math.max(left + runs[i] * scale, clip.x);
      const endX = Math.min(left + (runs[i] + runs[i + 2]) * scale, clip.x + clip.width);
      const endY = Math.min(top + (runs[i + 1] + 1) * scale, clip.y + clip.height);
      for (let y = Math.max(top + runs[i + 1] * scale, clip.y); y < endY; y++)
        for (let at = y * width + firstX, end = y * width + endX; at < end; at++)
          pixels[at] = (amount === 255 ? color : mix(pixels[at], color, amount)) & keptBits;
    }
  }
}
