import { BlitkitError, COUNT, describeValue, POSITIVE, requireProp } from '@blitkit/core';
import {
  BUILT_IN_FONT_NAMES,
  builtInFont,
  type Font,
  isBuiltInFontName,
  recentFonts,
  ScaledFont,
  withFallback,
} from '@blitkit/fonts';
import { loadDefaultFont } from './default-font.ts';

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

type MakeDefault = Awaited<ReturnType<typeof loadDefaultFont>>;

const MOST_FONTS = 64;
// Shared by all screens of the process: equal specs give the same font, so its glyphs are made once.
const remembered = recentFonts(MOST_FONTS);
const ids = new WeakMap<Font, number>();
let lastId = 0;

function idOf(font: Font): number {
  const id = ids.get(font) ?? ++lastId;
  ids.set(font, id);
  return id;
}

/** Turns font specs into fonts. */
export class FontLibrary {
  readonly #named: Readonly<Record<string, Font>>;
  readonly #makeDefault: MakeDefault;

  private constructor(named: Readonly<Record<string, Font>>, makeDefault: MakeDefault) {
    this.#named = named;
    this.#makeDefault = makeDefault;
  }

  static async open(named: Readonly<Record<string, Font>> = {}): Promise<FontLibrary> {
    for (const [id, font] of Object.entries(named))
      if (typeof font?.glyph !== 'function')
        throw new BlitkitError(`fonts.${id} is ${describeValue(font)}, not a font; load one with await loadFont(path)`);
    return new FontLibrary(named, await loadDefaultFont());
  }

  resolve(spec: FontSpec): Font {
    if (typeof spec === 'string') return this.#byName(spec);
    if (typeof spec === 'object' && spec !== null) {
      if ('glyph' in spec) return spec;
      if ('size' in spec) {
        const { size, bold = false, antialias = true } = spec;
        requireProp("a font's size", size, POSITIVE);
        return remembered(`${size} ${bold} ${antialias}`, () => this.#makeDefault(size, bold, antialias));
      }
      if ('font' in spec) {
        requireProp("a font's scale", spec.scale, COUNT);
        const font = this.resolve(spec.font);
        return remembered(`${idOf(font)} x ${spec.scale}`, () => new ScaledFont(font, spec.scale));
      }
      if (spec.length > 0) {
        const [first, ...rest] = spec.map((each) => this.resolve(each));
        return remembered([first, ...rest].map(idOf).join('+'), () => withFallback(first, ...rest));
      }
    }
    throw new BlitkitError(
      `font cannot be ${describeValue(spec)}; use a font, its name, or a size such as { size: 20 }`,
    );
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
