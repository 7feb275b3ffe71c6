import { BlitkitError, COUNT, describeValue, POSITIVE, requireProp } from '@blitkit/core';
import {
  BUILT_IN_FONT_NAMES,
  builtInFont,
  type Font,
  type FontStyle,
  fontOfTypeface,
  interLetters,
  isBuiltInFontName,
  prefetchInter,
  recentFonts,
  ScaledFont,
  styleLike,
  type Typeface,
  withBackup,
  withFallback,
  withInterSigns,
} from '@blitkit/fonts';
import { type FallbackFont, loadFallbackFonts } from './fallback-fonts.ts';

/**
 * A font: one that you loaded, its id in `run`'s `fonts`, a built-in font's name, the default typeface at a size in
 * pixels, any of these enlarged, or a list in which later fonts supply what earlier ones lack.
 */
export type FontSpec =
  | Font
  | string
  | { readonly size: number; readonly bold?: boolean; readonly antialias?: boolean }
  | { readonly font: FontSpec; readonly scale: number }
  | readonly FontSpec[];

type SizeSpec = Extract<FontSpec, { readonly size: number }>;

const MOST_FONTS = 64;
// Shared by all screens of the process: equal specs give the same font, so its glyphs are made once.
const remembered = recentFonts(MOST_FONTS);
const ids = new WeakMap<object, number>();
/** How each font of the default typeface was asked for, so that its other weight can be found. */
const specs = new WeakMap<Font, FontSpec>();
const backedUp = new WeakSet<Font>();
let lastId = 0;

function idOf(font: object): number {
  const id = ids.get(font) ?? ++lastId;
  ids.set(font, id);
  return id;
}

function isSize(spec: FontSpec): spec is SizeSpec {
  return typeof spec === 'object' && spec !== null && 'size' in spec && !('glyph' in spec);
}

function styleOf({ size, bold = false, antialias = true }: SizeSpec): FontStyle {
  requireProp("a font's size", size, POSITIVE);
  return { size, bold, antialias };
}

function keyOf({ size, bold, antialias }: FontStyle): string {
  return `${size} ${bold} ${antialias}`;
}

function inWeight(spec: FontSpec, bold: boolean): FontSpec {
  if (isSize(spec)) return { ...spec, bold };
  if (typeof spec === 'string') return spec;
  if ('glyph' in spec) {
    const known = specs.get(spec);
    return known ? inWeight(known, bold) : spec;
  }
  return 'font' in spec ? { ...spec, font: inWeight(spec.font, bold) } : spec.map((each) => inWeight(each, bold));
}

/** Turns font specs into fonts. */
export class FontLibrary {
  readonly #named: Readonly<Record<string, Font>>;
  readonly #fallbacks: readonly Typeface[];
  readonly #ofSpecs = new WeakMap<object, Font>();

  private constructor(named: Readonly<Record<string, Font>>, fallbacks: readonly Typeface[]) {
    this.#named = named;
    this.#fallbacks = fallbacks;
  }

  static async open(
    named: Readonly<Record<string, Font>> = {},
    fallbackFonts?: readonly FallbackFont[],
  ): Promise<FontLibrary> {
    for (const [id, font] of Object.entries(named))
      if (typeof font?.glyph !== 'function')
        throw new BlitkitError(`fonts.${id} is ${describeValue(font)}, not a font; load one with await loadFont(path)`);
    const [fallbacks] = await Promise.all([loadFallbackFonts(fallbackFonts), prefetchInter()]);
    return new FontLibrary(named, fallbacks);
  }

  /** The font of a spec, with the fallback fonts behind it. */
  resolve(spec: FontSpec): Font {
    if (Array.isArray(spec) && spec.length === 1) return this.resolve(spec[0]);
    const font = this.#withFallbacks(this.#ownFont(spec), spec);
    if (typeof spec === 'object' && !('glyph' in spec) && !specs.has(font)) specs.set(font, spec);
    return font;
  }

  /** The same for a spec that lives long, as a theme's do, and is asked for in every render. */
  resolveOnce(spec: FontSpec): Font {
    if (typeof spec === 'string') return this.resolve(spec);
    let font = this.#ofSpecs.get(spec);
    if (!font) {
      font = this.resolve(spec);
      this.#ofSpecs.set(spec, font);
    }
    return font;
  }

  /** A font that `resolve` gave, with the default typeface in it made bold or regular. */
  withWeight(font: Font, bold: boolean): Font {
    return this.resolve(inWeight(font, bold));
  }

  #withFallbacks(font: Font, spec: FontSpec): Font {
    const fallbacks = this.#fallbacks;
    // Components pass on fonts that they have resolved.
    if (fallbacks.length === 0 || backedUp.has(font)) return font;
    return remembered(`${idOf(font)} then ${fallbacks.map(idOf)}`, () => {
      const first: FontSpec = Array.isArray(spec) ? spec[0] : spec;
      const style = isSize(first) ? styleOf(first) : styleLike(font);
      const others = fallbacks.map((typeface, index) => fontOfTypeface(typeface, style, `fallbackFonts[${index}]`));
      const whole = withBackup(font, others);
      backedUp.add(whole);
      return whole;
    });
  }

  #ownFont(spec: FontSpec): Font {
    if (typeof spec === 'string') return this.#byName(spec);
    if (isSize(spec)) {
      const style = styleOf(spec);
      return remembered(keyOf(style), () => withInterSigns(interLetters(style), style));
    }
    if (typeof spec === 'object' && spec !== null) {
      if ('glyph' in spec) return spec;
      if ('font' in spec) {
        requireProp("a font's scale", spec.scale, COUNT);
        const font = this.#ownFont(spec.font);
        return remembered(`${idOf(font)} x ${spec.scale}`, () => new ScaledFont(font, spec.scale));
      }
      if (spec.length > 0) return this.#fromList(spec);
    }
    throw new BlitkitError(
      `font cannot be ${describeValue(spec)}; use a font, its name, or a size such as { size: 20 }`,
    );
  }

  /** A font that is listed for its signs should supply them, so the default typeface's rarer signs come last of all. */
  #fromList(list: readonly FontSpec[]): Font {
    const fonts = list.map((spec) => {
      if (!isSize(spec)) return this.#ownFont(spec);
      const style = styleOf(spec);
      return remembered(`letters ${keyOf(style)}`, () => interLetters(style));
    });
    return remembered(fonts.map(idOf).join('+'), () => {
      const size = list.find(isSize);
      return size ? withInterSigns(withFallback(...fonts), styleOf(size)) : withFallback(...fonts);
    });
  }

  #byName(name: string): Font {
    if (Object.hasOwn(this.#named, name)) return this.#named[name];
    if (isBuiltInFontName(name)) return remembered(name, () => builtInFont(name));
    const known = ['small', 'body', 'strong', 'title', 'readout', ...Object.keys(this.#named), ...BUILT_IN_FONT_NAMES];
    throw new BlitkitError(
      `unknown font ${JSON.stringify(name)}; use one of ${known.join(', ')}, or add it to run's fonts`,
    );
  }
}
