// The default typeface. Each of its files is opened only when a character is not in those before it.
import { prefetchAssets, readAssetNow } from '#font-platform';
import { FallbackFont, withBackup } from '../derived/fallback.ts';
import { LazyFont } from '../derived/lazy-font.ts';
import type { Font, Glyph } from '../model/font.ts';
import { openOutlineFont } from '../outline/outline-font.ts';
import { COMPLETE, type InterFiles, SUBSETS, VIETNAMESE } from './inter-files.ts';
import { PreparedFont } from './prepared-font.ts';
import { PREPARED_INTER } from './prepared-inter.ts';
import type { FontStyle } from './typeface.ts';

/** Inter has nothing of other scripts, nor of the blocks that CJK and Arabic fonts fill with signs of their own. */
const MAY_BE_IN_INTER =
  /(?![\u0590-\u08ff\u3000-\u33ff\uff00-\uffef])[\p{sc=Latn}\p{sc=Grek}\p{sc=Copt}\p{sc=Cyrl}\p{sc=Zyyy}\p{sc=Zinh}]/u;

/** Signs that Inter lacks, each with one that it has and that means the same. */
const SAME_MEANING: ReadonlyMap<number, number> = new Map(
  ['⋅·', '∙·', '∕/', '⌀∅', '∼~', '≃≈', '⩽≤', '⩾≥', '≦≤', '≧≥'].map((pair) => [pair.charCodeAt(0), pair.charCodeAt(1)]),
);

const [PLUS_MINUS, MINUS_PLUS] = [0xb1, 0x2213];

// A file is decoded once for all sizes, as long as it is the same array.
const files = new Map<string, Uint8Array>();

function mayBeInInter(codePoint: number): boolean {
  return codePoint >= 0 && codePoint <= 0x1ffff && MAY_BE_IN_INTER.test(String.fromCodePoint(codePoint));
}

function openPart(part: InterFiles, { size, bold, antialias }: FontStyle): Font {
  const open = (): Font => {
    const url = part()[bold ? 1 : 0];
    // Users' pictures pin these letters' pixels, and a few of their edges lie over a pixel from the design.
    const furthestMove = SUBSETS.includes(part) ? Infinity : 1;
    const bytes = files.get(url.href) ?? readAssetNow(url);
    files.set(url.href, bytes);
    // Tabular digits, so that a changed digit moves nothing beside it.
    return openOutlineFont(bytes, { size, antialias, tabularNumbers: true, furthestMove });
  };
  return new LazyFont(open, mayBeInInter);
}

function upsideDown(glyph: Glyph): Glyph {
  const { width, height, coverage } = glyph;
  return {
    ...glyph,
    coverage: coverage.map((_, at) => coverage[(height - 1 - Math.floor(at / width)) * width + (at % width)]),
  };
}

function substitutes(font: Font): Font {
  let minusPlus: Glyph | undefined;
  return {
    name: font.name,
    height: font.height,
    baseline: font.baseline,
    has: (codePoint) => SAME_MEANING.has(codePoint) || codePoint === MINUS_PLUS,
    glyph(codePoint: number): Glyph {
      if (codePoint !== MINUS_PLUS) return font.glyph(SAME_MEANING.get(codePoint) ?? codePoint);
      minusPlus ??= upsideDown(font.glyph(PLUS_MINUS));
      return minusPlus;
    },
    kerning: () => 0,
  };
}

/** Names a style among the prepared glyphs. */
export function preparedKey({ size, bold, antialias }: FontStyle): string {
  return `${size} ${bold} ${antialias}`;
}

/** Inter's Latin, Greek and Cyrillic letters, with the commonest signs. */
export function interLetters(style: FontStyle): Font {
  const name = `Inter ${style.bold ? 'bold ' : ''}${style.size}`;
  const parts = SUBSETS.map((part) => openPart(part, style));
  const prepared = PREPARED_INTER[preparedKey(style)];
  const { height, baseline } = prepared ?? parts[0];
  const font = new FallbackFont(parts, { name, height, baseline });
  return prepared ? new PreparedFont(name, prepared, font) : font;
}

/** A font, and behind it the rest of Inter: Vietnamese, marks, and the signs of units and mathematics. */
export function withInterSigns(font: Font, style: FontStyle): Font {
  const whole = withBackup(font, [openPart(VIETNAMESE, style), openPart(COMPLETE, style)]);
  return withBackup(whole, [substitutes(whole)]);
}

/** Lets a page fetch the files that nearly every screen needs before it has to wait for them. */
export function prefetchInter(): Promise<void> {
  return prefetchAssets(SUBSETS[0]());
}
