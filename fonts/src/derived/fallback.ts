import { BlitkitError, BoundedCache } from '@blitkit/core';
import type { Direction, Font, Glyph, ShapedGlyph } from '../model/font.ts';
import { NO_GLYPH } from '../model/placeholders.ts';
import { shapeRun, shapeSegments } from '../shaping/shape-run.ts';
import { graphemes } from '../unicode/graphemes.ts';
import { isInvisible, segmentBy, visibleCodePoints } from '../unicode/scripts.ts';

const CACHED_CHARACTERS = 8192;
const CACHED_RUN_BYTES = 2 ** 19;
const BYTES_A_PLACED_GLYPH = 64;

/** What a font made of others says of itself. */
export type LineMetrics = Pick<Font, 'name' | 'height' | 'baseline'>;

/** Takes each character from the first font that has it. Later fonts are not touched until one is missing. */
export class FallbackFont implements Font {
  readonly name: string;
  readonly height: number;
  readonly baseline: number;
  readonly #fonts: readonly Font[];
  readonly #owners: BoundedCache<Font | null>;
  /** A run is shaped to be wrapped, to be measured and to be painted. */
  readonly #runs = new BoundedCache(
    CACHED_RUN_BYTES,
    (key: string) => this.#shape(key.slice(3), key.slice(0, 3) as Direction),
    (run) =>
      run.reduce((bytes, { glyph }) => bytes + BYTES_A_PLACED_GLYPH + glyph.coverage.length, BYTES_A_PLACED_GLYPH),
  );
  /** Held weakly, so that a glyph that the caches have forgotten is not kept here. */
  readonly #moved = new Map<Font, WeakMap<Glyph, Glyph>>();

  constructor(members: readonly Font[], { name, height, baseline }: LineMetrics) {
    // One flat list costs one look-up for each character, however the fonts were nested.
    const fonts = members.flatMap((font) => (font instanceof FallbackFont ? font.#fonts : [font]));
    this.name = name;
    this.height = height;
    this.baseline = baseline;
    this.#fonts = fonts;
    this.#owners = new BoundedCache(CACHED_CHARACTERS, (code) => fonts.find((font) => font.has(code)) ?? null);
  }

  has(codePoint: number): boolean {
    return this.#owners.get(codePoint) !== null;
  }

  glyph(codePoint: number): Glyph {
    const owner = this.#owners.get(codePoint);
    if (!owner && isInvisible(codePoint)) return NO_GLYPH;
    const font = owner ?? this.#fonts[0];
    return this.#onBaseline(font, font.glyph(codePoint));
  }

  kerning(left: number, right: number): number {
    const owner = this.#owners.get(left);
    return owner && owner === this.#owners.get(right) ? owner.kerning(left, right) : 0;
  }

  shape(text: string, direction: Direction): readonly ShapedGlyph[] {
    return this.#runs.get(direction + text);
  }

  #shape(text: string, direction: Direction): ShapedGlyph[] {
    const segments = segmentBy(graphemes(text), (grapheme) => this.#ownerOf(grapheme));
    return shapeSegments(segments, direction, ({ key: font, text: part }) =>
      shapeRun(font, part, direction).map(({ glyph, cluster, advance, offset }) => ({
        glyph: this.#onBaseline(font, glyph),
        cluster,
        advance,
        offset,
      })),
    );
  }

  codePoints(): number[] {
    return [...new Set(this.#fonts.flatMap((font) => font.codePoints?.() ?? []))].sort((a, b) => a - b);
  }

  /** A letter and its marks come from one font, since only then do they fit each other. */
  #ownerOf(grapheme: string): Font {
    const codes = visibleCodePoints(grapheme);
    const first = this.#owners.get(codes[0] ?? grapheme.charCodeAt(0)) ?? this.#fonts[0];
    if (codes.length < 2) return first;
    const composed = visibleCodePoints(grapheme.normalize());
    const hasAll = (font: Font): boolean => [composed, codes].some((form) => form.every((code) => font.has(code)));
    return this.#fonts.find(hasAll) ?? first;
  }

  #onBaseline(font: Font, glyph: Glyph): Glyph {
    if (font.baseline === this.baseline) return glyph;
    const known = this.#moved.get(font) ?? new WeakMap<Glyph, Glyph>();
    let moved = known.get(glyph);
    if (!moved) {
      moved = { ...glyph, top: glyph.top + this.baseline - font.baseline };
      this.#moved.set(font, known.set(glyph, moved));
    }
    return moved;
  }
}

/** A font with others behind it, which leave its line as it is, so that a layout does not depend on them. */
export function withBackup(font: Font, others: readonly Font[]): Font {
  return new FallbackFont([font, ...others], font);
}

/**
 * A font that takes each character, with its marks, from the first of `fonts` that has it, or else shows the first
 * font's placeholder. The fonts share one baseline, and the line is high enough for all of them.
 */
export function withFallback(...fonts: readonly Font[]): Font {
  if (fonts.length === 0) throw new BlitkitError('withFallback needs at least one font');
  const wrong = fonts.findIndex((font) => typeof font?.glyph !== 'function');
  if (wrong >= 0)
    throw new BlitkitError(`withFallback: argument ${wrong + 1} is not a font; see builtInFont and loadFont`);
  if (fonts.length === 1) return fonts[0];
  const baseline = Math.max(...fonts.map((font) => font.baseline));
  return new FallbackFont(fonts, {
    name: [...new Set(fonts.map((font) => font.name))].join(', '),
    height: baseline + Math.max(...fonts.map((font) => font.height - font.baseline)),
    baseline,
  });
}
