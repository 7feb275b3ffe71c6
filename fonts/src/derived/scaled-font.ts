import { BlitkitError } from '@blitkit/core';
import type { Direction, Font, Glyph, ShapedGlyph } from '../model/font.ts';
import { FONT_LIMITS } from '../model/limits.ts';
import { shapeRun } from '../shaping/shape-run.ts';

/** A font with every pixel enlarged by a whole number. */
export class ScaledFont implements Font {
  readonly name: string;
  readonly height: number;
  readonly baseline: number;
  readonly #font: Font;
  readonly #scale: number;
  readonly #glyphs = new WeakMap<Glyph, Glyph>();

  constructor(font: Font, scale: number) {
    this.name = `${font.name} x${scale}`;
    this.height = font.height * scale;
    this.baseline = font.baseline * scale;
    this.#font = font;
    this.#scale = scale;
    this.#checkSide('a line', this.height);
  }

  has(codePoint: number): boolean {
    return this.#font.has(codePoint);
  }

  kerning(left: number, right: number): number {
    return this.#font.kerning(left, right) * this.#scale;
  }

  glyph(codePoint: number): Glyph {
    return this.#enlarged(this.#font.glyph(codePoint));
  }

  shape(text: string, direction: Direction): ShapedGlyph[] {
    return shapeRun(this.#font, text, direction).map(({ glyph, cluster, advance, offset }) => ({
      glyph: this.#enlarged(glyph),
      cluster,
      advance: advance * this.#scale,
      offset: offset * this.#scale,
    }));
  }

  #enlarged(small: Glyph): Glyph {
    let large = this.#glyphs.get(small);
    if (!large) {
      this.#checkSide('a glyph', Math.max(small.width, small.height) * this.#scale);
      large = enlarge(small, this.#scale);
      this.#glyphs.set(small, large);
    }
    return large;
  }

  #checkSide(what: string, pixels: number): void {
    if (pixels > FONT_LIMITS.scaledSide)
      throw new BlitkitError(
        `${this.#font.name}: a scale of ${this.#scale} makes ${what} of ${pixels} pixels, over the limit of ${FONT_LIMITS.scaledSide}`,
      );
  }
}

function enlarge(glyph: Glyph, scale: number): Glyph {
  const [width, height] = [glyph.width * scale, glyph.height * scale];
  const coverage = new Uint8Array(width * height);
  for (let y = 0; y < glyph.height; y++) {
    const row = y * scale * width;
    for (let x = 0; x < glyph.width; x++)
      coverage.fill(glyph.coverage[y * glyph.width + x], row + x * scale, row + (x + 1) * scale);
    for (let copy = 1; copy < scale; copy++) coverage.copyWithin(row + copy * width, row, row + width);
  }
  return { advance: glyph.advance * scale, left: glyph.left * scale, top: glyph.top * scale, width, height, coverage };
}
