import type { Font, Glyph } from '../model/font.ts';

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
  }

  has(codePoint: number): boolean {
    return this.#font.has(codePoint);
  }

  kerning(left: number, right: number): number {
    return this.#font.kerning(left, right) * this.#scale;
  }

  glyph(codePoint: number): Glyph {
    const small = this.#font.glyph(codePoint);
    const large = this.#glyphs.get(small) ?? enlarge(small, this.#scale);
    this.#glyphs.set(small, large);
    return large;
  }
}

function enlarge(glyph: Glyph, scale: number): Glyph {
  const [width, height] = [glyph.width * scale, glyph.height * scale];
  const coverage = Uint8Array.from(
    { length: width * height },
    (_, index) => glyph.coverage[Math.floor(index / width / scale) * glyph.width + Math.floor((index % width) / scale)],
  );
  return { advance: glyph.advance * scale, left: glyph.left * scale, top: glyph.top * scale, width, height, coverage };
}
