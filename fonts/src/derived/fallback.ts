import { BlitkitError, BoundedCache } from '@blitkit/core';
import type { Font, Glyph } from '../model/font.ts';
import { isInvisible, NO_GLYPH } from '../model/placeholders.ts';

const CACHED_CHARACTERS = 8192;

class FallbackFont implements Font {
  readonly name: string;
  readonly height: number;
  readonly baseline: number;
  readonly #fonts: readonly Font[];
  readonly #owners: BoundedCache<Font | null>;
  /** Held weakly, so that each font's own cache stays the only bound on glyph pictures. */
  readonly #lowered = new Map<Font, WeakMap<Glyph, Glyph>>();

  constructor(fonts: readonly Font[]) {
    this.name = [...new Set(fonts.map((font) => font.name))].join(', ');
    this.baseline = Math.max(...fonts.map((font) => font.baseline));
    this.height = this.baseline + Math.max(...fonts.map((font) => font.height - font.baseline));
    this.#fonts = fonts;
    this.#owners = new BoundedCache(CACHED_CHARACTERS, (code) => fonts.find((font) => font.has(code)) ?? null);
    for (const font of fonts) if (font.baseline !== this.baseline) this.#lowered.set(font, new WeakMap());
  }

  has(codePoint: number): boolean {
    return this.#owners.get(codePoint) !== null;
  }

  glyph(codePoint: number): Glyph {
    const owner = this.#owners.get(codePoint);
    if (!owner && isInvisible(codePoint)) return NO_GLYPH;
    const font = owner ?? this.#fonts[0];
    const glyph = font.glyph(codePoint);
    const known = this.#lowered.get(font);
    if (!known) return glyph;
    let lowered = known.get(glyph);
    if (!lowered) {
      lowered = { ...glyph, top: glyph.top + this.baseline - font.baseline };
      known.set(glyph, lowered);
    }
    return lowered;
  }

  kerning(left: number, right: number): number {
    const owner = this.#owners.get(left);
    return owner && owner === this.#owners.get(right) ? owner.kerning(left, right) : 0;
  }

  codePoints(): number[] {
    return [...new Set(this.#fonts.flatMap((font) => font.codePoints?.() ?? []))].sort((a, b) => a - b);
  }
}

/**
 * A font that takes each character from the first of `fonts` that has it, or else shows the first font's placeholder.
 * The fonts share one baseline, and the line is high enough for all of them.
 */
export function withFallback(...fonts: readonly Font[]): Font {
  if (fonts.length === 0) throw new BlitkitError('withFallback needs at least one font');
  const wrong = fonts.findIndex((font) => typeof font?.glyph !== 'function');
  if (wrong >= 0)
    throw new BlitkitError(`withFallback: argument ${wrong + 1} is not a font; see builtInFont and loadFont`);
  return fonts.length === 1 ? fonts[0] : new FallbackFont(fonts);
}
