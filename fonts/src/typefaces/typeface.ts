import { BlitkitError, describeValue, isRecord } from '@blitkit/core';
import { LazyFont } from '../derived/lazy-font.ts';
import type { Font } from '../model/font.ts';
import { OutlineFont, parseOutlineFont } from '../outline/outline-font.ts';
import { isOutlineFont } from '../sfnt/container.ts';

/** What picks one font of a typeface. */
export interface FontStyle {
  /** The em in pixels. */
  readonly size: number;
  readonly bold: boolean;
  readonly antialias: boolean;
}

/**
 * A design apart from any size: the bytes of a TTF, OTF, WOFF or WOFF2 file, a font that was loaded from one at any
 * size, or two of these for the two weights. A bitmap font keeps its one size.
 */
export type Typeface = Uint8Array | Font | { readonly regular: Uint8Array | Font; readonly bold?: Uint8Array | Font };

/** Those of the default typeface, for a variable font to match. */
const WEIGHTS = { regular: 500, bold: 600 };

function isFont(value: unknown): value is Font {
  return typeof (value as Partial<Font> | undefined)?.glyph === 'function';
}

/** Throws, naming it as `name`, unless a value is a typeface. */
export function checkTypeface(name: string, typeface: unknown): asserts typeface is Typeface {
  if (isFont(typeface) || (typeface instanceof Uint8Array && isOutlineFont(typeface))) return;
  if (typeface instanceof Uint8Array) throw new BlitkitError(`${name} is not a TTF, OTF, WOFF or WOFF2 font`);
  if (!isRecord(typeface) || !('regular' in typeface))
    throw new BlitkitError(
      `${name} is ${describeValue(typeface)}, not a font; name a font file, as new URL('./font.ttf', import.meta.url)`,
    );
  checkTypeface(`${name}.regular`, typeface.regular);
  if (typeface.bold !== undefined) checkTypeface(`${name}.bold`, typeface.bold);
}

/** A typeface in one style. Its file is not decoded until a glyph is looked for. `source` names it in errors. */
export function fontOfTypeface(typeface: Typeface, style: FontStyle, source: string): Font {
  const { size, bold, antialias } = style;
  if ('regular' in typeface) return fontOfTypeface((bold && typeface.bold) || typeface.regular, style, source);
  if (typeface instanceof OutlineFont) return new LazyFont(() => typeface.resized(size, antialias));
  if (isFont(typeface)) return typeface;
  const weight = bold ? WEIGHTS.bold : WEIGHTS.regular;
  return new LazyFont(() => parseOutlineFont(typeface, { size, antialias, weight, tabularNumbers: true, source }));
}

/** The style in which another typeface looks at home beside a font. */
export function styleLike(font: Font): FontStyle {
  const antialias = font.glyph(0x61).coverage.some((ink) => ink > 0 && ink < 255);
  // Lines are about a fifth higher than their em.
  const size = font instanceof OutlineFont ? font.size : Math.max(1, Math.round(font.height / 1.2));
  return { size, bold: false, antialias };
}
