import type { Font, Glyph } from '../model/font.ts';

export interface BitmapFontParts {
  readonly name: string;
  readonly height: number;
  readonly baseline: number;
  readonly glyphs: ReadonlyMap<number, Glyph>;
  readonly placeholder: Glyph;
}

/** A font whose glyphs are all at hand as pictures. */
export class BitmapFont implements Font {
  readonly name: string;
  readonly height: number;
  readonly baseline: number;
  readonly #glyphs: ReadonlyMap<number, Glyph>;
  readonly #placeholder: Glyph;

  constructor(parts: BitmapFontParts) {
    this.name = parts.name;
    this.height = parts.height;
    this.baseline = parts.baseline;
    this.#glyphs = parts.glyphs;
    this.#placeholder = parts.placeholder;
  }

  has(codePoint: number): boolean {
    return this.#glyphs.has(codePoint);
  }

  glyph(codePoint: number): Glyph {
    return this.#glyphs.get(codePoint) ?? this.#placeholder;
  }

  kerning(): number {
    return 0;
  }

  codePoints(): number[] {
    return [...this.#glyphs.keys()].sort((a, b) => a - b);
  }
}
