import { BlitkitError, BoundedCache } from '@blitkit/core';
import type { Font, Glyph } from '../model/font.ts';
import { FONT_LIMITS } from '../model/limits.ts';
import { unicodeName } from '../model/messages.ts';
import { hollowBox, isInvisible, NO_GLYPH } from '../model/placeholders.ts';
import { Face } from './face.ts';
import { fitToGrid } from './grid-fit.ts';
import { extent, flatten, mapOutline } from './outline.ts';
import { pairCache } from './pair-cache.ts';
import { rasterise } from './rasterise.ts';

/** How an outline font is turned into pixels. */
export interface OutlineFontOptions {
  /** The em in pixels, as CSS's `font-size`: 1 to 1024. */
  readonly size: number;
  /** Grey edges (the default), or 1-bit glyphs, which the blitter can expand. */
  readonly antialias?: boolean;
  /** Gives the digits one width and no kerning, so that a changing number stands still. */
  readonly tabularNumbers?: boolean;
  /** The height of a line in whole pixels, with the text centred in it. By default, what the font asks for. */
  readonly lineHeight?: number;
  /** Names the file in errors. */
  readonly source?: string;
}

interface FittedGlyph {
  readonly glyph: Glyph;
  /** How much room whole pixels took from the design's margin before the ink, and after it. */
  readonly lostBefore: number;
  readonly lostAfter: number;
}

const CACHED_GLYPH_BYTES = 4 * 2 ** 20;
const BYTES_AROUND_A_GLYPH = 400;
const DIGITS = [...'0123456789'].map((digit) => digit.charCodeAt(0));

function isDigit(codePoint: number): boolean {
  return codePoint >= DIGITS[0] && codePoint <= DIGITS[9];
}

function isLetterOrDigit(codePoint: number): boolean {
  return /[\p{L}\p{Nd}]/u.test(String.fromCodePoint(codePoint));
}

/** Icon fonts keep their pictures in the private use areas. */
function isIcon(codePoint: number): boolean {
  return (codePoint >= 0xe000 && codePoint <= 0xf8ff) || codePoint >= 0xf0000;
}

class OutlineFont implements Font {
  readonly name: string;
  readonly height: number;
  readonly baseline: number;
  readonly #face: Face;
  readonly #size: number;
  readonly #antialias: boolean;
  readonly #tabular: boolean;
  /** How far rounding has lowered the baseline. */
  readonly #baselineDrop: number;
  readonly #glyphs = new BoundedCache(
    CACHED_GLYPH_BYTES,
    (codePoint) => this.#fit(codePoint),
    ({ glyph }) => glyph.coverage.length + BYTES_AROUND_A_GLYPH,
  );
  readonly #kerning = pairCache((left, right) => this.#kern(left, right));
  #placeholder: Glyph | undefined;
  #digitAdvance: number | undefined;
  #fixedWidth: { readonly digits: boolean; readonly letters: boolean } | undefined;

  constructor(face: Face, { size, antialias = true, tabularNumbers = false, lineHeight }: OutlineFontOptions) {
    this.name = `${face.name} ${size}px`;
    this.height = lineHeight ?? Math.max(1, Math.round((face.ascent + face.descent + face.lineGap) * size));
    if (!(this.height <= FONT_LIMITS.glyphSide))
      throw face.fault(`a line would be over the limit of ${FONT_LIMITS.glyphSide} pixels high`);
    const exactBaseline = (this.height + (face.ascent - face.descent) * size) / 2;
    this.baseline = Math.round(exactBaseline);
    this.#baselineDrop = this.baseline - exactBaseline;
    this.#face = face;
    this.#size = size;
    this.#antialias = antialias;
    this.#tabular = tabularNumbers;
  }

  has(codePoint: number): boolean {
    return this.#face.has(codePoint);
  }

  glyph(codePoint: number): Glyph {
    return this.#glyphs.get(codePoint).glyph;
  }

  kerning(left: number, right: number): number {
    return this.#kerning(left, right);
  }

  codePoints(): number[] {
    return this.#face.codePoints();
  }

  #fit(codePoint: number): FittedGlyph {
    const asIs = (glyph: Glyph): FittedGlyph => ({ glyph, lostBefore: 0, lostAfter: 0 });
    if (!this.has(codePoint)) return asIs(this.#placeholderFor(codePoint));
    const size = this.#size;
    const tabular = this.#tabular && isDigit(codePoint);
    const design = this.#face.design(codePoint, tabular);
    const exactAdvance = design.advance * size;
    const advance = tabular ? this.#widestDigit() : Math.round(exactAdvance + this.#spacePadding(codePoint));
    const centring = (advance - exactAdvance) / 2;
    // An icon is drawn to fill the line, not to stand on the baseline, and fitting its strokes would make it lopsided.
    const lift = isIcon(codePoint) ? this.#baselineDrop : 0;
    const outline = mapOutline(design.outline, ([x, y]) => [x * size + centring, y * size + lift]);
    const points = outline.flat(2);
    const [left, right] = extent(points, 0);
    const [bottom, top] = extent(points, 1);
    if (!(Math.max(advance, right - left, top - bottom, -left, right, -bottom, top) <= FONT_LIMITS.glyphSide))
      throw this.#face.fault(
        `${unicodeName(codePoint)} would be over the limit of ${FONT_LIMITS.glyphSide} pixels a side`,
      );
    if (points.length === 0) return asIs({ ...NO_GLYPH, advance });

    const zones = this.#face.zones().map((zone) => ({ ...zone, flat: zone.flat * size, round: zone.round * size }));
    const fitted = isIcon(codePoint) ? outline : fitToGrid(outline, { em: size, zones, antialias: this.#antialias });
    const ink = rasterise(flatten(fitted), this.#antialias);
    const [fittedLeft, fittedRight] = this.#antialias ? extent(fitted.flat(2), 0) : [ink.left, ink.left + ink.width];
    // With no grey between them, two letters need a blank column, also where kerning is lost, as in a PFI font.
    const touchesNext = !this.#antialias && fittedRight >= advance && right - centring < exactAdvance;
    const gap = touchesNext && isLetterOrDigit(codePoint) && !this.#hasFixedWidth(codePoint) ? 1 : 0;
    return {
      glyph: { advance: advance + gap, ...ink, top: this.baseline + ink.top },
      lostBefore: left - centring - fittedLeft,
      lostAfter: fittedRight - right - centring - gap,
    };
  }

  /** Spaces get a little wider: rounding may push their neighbours' ink into them, and they are never kerned. */
  #spacePadding(codePoint: number): number {
    return (codePoint === 0x20 || codePoint === 0xa0) && !this.#hasFixedWidth(codePoint) ? 0.4 : 0;
  }

  #placeholderFor(codePoint: number): Glyph {
    if (isInvisible(codePoint)) return NO_GLYPH;
    const [advance, height] = [0.6, 0.72].map((ems) => Math.max(1, Math.round(ems * this.#size)));
    this.#placeholder ??= hollowBox(advance, height, this.baseline);
    return this.#placeholder;
  }

  #widestDigit(): number {
    const advanceOf = (digit: number): number => (this.has(digit) ? this.#face.design(digit, true).advance : 0);
    this.#digitAdvance ??= Math.round(Math.max(...DIGITS.map(advanceOf)) * this.#size + (this.#antialias ? 0 : 0.1));
    return this.#digitAdvance;
  }

  /** Besides the font's kerning, gives back what rounding took from the gap, so that letters stay evenly spaced. */
  #kern(left: number, right: number): number {
    if (!this.has(left) || !this.has(right) || this.#hasFixedWidth(left) || this.#hasFixedWidth(right)) return 0;
    const [first, second] = [this.#glyphs.get(left), this.#glyphs.get(right)];
    // Nothing is kerned against a space, so a line is as wide as its words and spaces together.
    if ([first, second].some(({ glyph }) => glyph.width === 0 || glyph.advance === 0)) return 0;
    const exact = this.#face.kerning(left, right) * this.#size + first.lostAfter + second.lostBefore;
    // 1-bit letters that touch run together, so their gaps round up sooner.
    return Math.max(-first.glyph.advance, Math.round(exact + (this.#antialias ? 0 : 0.2))) || 0;
  }

  #hasFixedWidth(codePoint: number): boolean {
    this.#fixedWidth ??= { digits: this.#tabular || this.#haveOneWidth('0147'), letters: this.#haveOneWidth('iM') };
    return this.#fixedWidth.letters || (this.#fixedWidth.digits && isDigit(codePoint)) || isIcon(codePoint);
  }

  #haveOneWidth(characters: string): boolean {
    const codePoints = [...characters].map((character) => character.charCodeAt(0));
    if (!codePoints.every((codePoint) => this.has(codePoint))) return false;
    return new Set(codePoints.map((codePoint) => this.#face.design(codePoint).advance)).size === 1;
  }
}

/**
 * Reads a TTF, OTF, WOFF or WOFF2 font at one size. Glyphs are drawn when first asked for.
 * Pass the same `bytes` object for each size, and the file is decoded only once.
 */
export function parseOutlineFont(bytes: Uint8Array, options: OutlineFontOptions): Font {
  return openOutlineFont(bytes, options);
}

/** As {@link parseOutlineFont}, for callers that learn only from the file that it needs a size. */
export function openOutlineFont(bytes: Uint8Array, options: Partial<OutlineFontOptions> = {}): Font {
  const { size, lineHeight, source = 'outline font' } = options;
  const face = Face.open(bytes, source);
  if (size === undefined) throw new BlitkitError(`${source}: an outline font needs a size in pixels`);
  if (typeof size !== 'number' || !(size >= 1 && size <= FONT_LIMITS.outlineSize))
    throw new BlitkitError(`${source}: size must be from 1 to ${FONT_LIMITS.outlineSize} pixels, not ${size}`);
  if (lineHeight !== undefined && !(Number.isInteger(lineHeight) && lineHeight >= 1))
    throw new BlitkitError(`${source}: lineHeight must be a whole number of pixels, not ${lineHeight}`);
  return new OutlineFont(face, { ...options, size });
}
