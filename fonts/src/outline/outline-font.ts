import { BlitkitError, describeValue } from '@blitkit/core';
import type { Direction, Font, Glyph, ShapedGlyph } from '../model/font.ts';
import { FONT_LIMITS } from '../model/limits.ts';
import { unicodeName } from '../model/messages.ts';
import { NO_GLYPH } from '../model/placeholders.ts';
import type { FaceOptions } from '../sfnt/open-font.ts';
import { shapeByCodePoint, shapeSegments } from '../shaping/shape-run.ts';
import { graphemes } from '../unicode/graphemes.ts';
import { isInvisible, scriptGroup, segmentBy, visibleCodePoints } from '../unicode/scripts.ts';
import { ClusterShaper } from './cluster-shaper.ts';
import { Face } from './face.ts';
import { GlyphPainter, glyphCache } from './glyph-painter.ts';
import { extent, mapOutline } from './outline.ts';
import { pairCache } from './pair-cache.ts';

/** How an outline font is turned into pixels. */
export interface OutlineFontOptions extends FaceOptions {
  /** The em in pixels, as CSS's `font-size`: 1 to 1024. */
  readonly size: number;
  /** Grey edges (the default), or 1-bit glyphs, which the blitter can expand. */
  readonly antialias?: boolean;
  /** Gives the digits one width and no kerning, so that a changing number stands still. */
  readonly tabularNumbers?: boolean;
  /** The height of a line in whole pixels, with the text centred in it. By default, what the font asks for. */
  readonly lineHeight?: number;
  /** A BCP 47 tag, for a font that shapes one script differently by language, as for Urdu or Marathi. */
  readonly language?: string;
  /** Names the file in errors. */
  readonly source?: string;
}

interface OwnOptions extends OutlineFontOptions {
  /** How far grid fitting may move an edge, in pixels. Default 1. */
  readonly furthestMove?: number;
}

interface FittedGlyph {
  readonly glyph: Glyph;
  /** How much room whole pixels took from the design's margin before the ink, and after it. */
  readonly lostBefore: number;
  readonly lostAfter: number;
}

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

/** A face at one size. */
export class OutlineFont implements Font {
  readonly name: string;
  readonly height: number;
  readonly baseline: number;
  readonly size: number;
  readonly #face: Face;
  readonly #options: OwnOptions;
  readonly #painter: GlyphPainter;
  readonly #antialias: boolean;
  readonly #tabular: boolean;
  /** How far rounding has lowered the baseline. */
  readonly #baselineDrop: number;
  readonly #glyphs = glyphCache((codePoint: number) => this.#fit(codePoint));
  readonly #kerning = pairCache((left, right) => this.#kern(left, right));
  #clusters: ClusterShaper | undefined;
  #digitAdvance: number | undefined;
  #fixedWidth: { readonly digits: boolean; readonly letters: boolean } | undefined;

  constructor(face: Face, options: OwnOptions) {
    const { size, antialias = true, tabularNumbers = false, lineHeight } = options;
    this.name = `${face.name} ${size}px`;
    this.height = lineHeight ?? Math.max(1, Math.round((face.ascent + face.descent + face.lineGap) * size));
    if (!(this.height <= FONT_LIMITS.glyphSide))
      throw face.fault(`a line would be over the limit of ${FONT_LIMITS.glyphSide} pixels high`);
    const exactBaseline = (this.height + (face.ascent - face.descent) * size) / 2;
    this.baseline = Math.round(exactBaseline);
    this.#baselineDrop = this.baseline - exactBaseline;
    this.#face = face;
    this.#options = options;
    this.#painter = new GlyphPainter(face, size, this.baseline, antialias, options.furthestMove);
    this.size = size;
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

  shape(text: string, direction: Direction): ShapedGlyph[] {
    // Letters that need no shaper keep the pixels and the kerning that they have in plain text.
    const groupOf = (grapheme: string): number => {
      const group = scriptGroup(grapheme);
      return group !== 0 && this.has(visibleCodePoints(grapheme)[0]) ? group : 0;
    };
    return shapeSegments(segmentBy(graphemes(text), groupOf), direction, ({ key: group, text: part }) => {
      if (group === 0) return shapeByCodePoint(this, part, direction);
      this.#clusters ??= new ClusterShaper(this.#face, this.#painter, this.#options.language);
      return this.#clusters.shape(part, direction, group);
    });
  }

  /** The same design at another size. */
  resized(size: number, antialias: boolean): Font {
    return new OutlineFont(this.#face, { ...this.#options, size, antialias, lineHeight: undefined });
  }

  codePoints(): number[] {
    return this.#face.codePoints();
  }

  #fit(codePoint: number): FittedGlyph {
    const asIs = (glyph: Glyph): FittedGlyph => ({ glyph, lostBefore: 0, lostAfter: 0 });
    if (!this.has(codePoint)) return asIs(isInvisible(codePoint) ? NO_GLYPH : this.#painter.placeholder());
    const size = this.size;
    const tabular = this.#tabular && isDigit(codePoint);
    const design = this.#face.design(codePoint, tabular);
    const exactAdvance = design.advance * size;
    const advance = tabular ? this.#widestDigit() : Math.round(exactAdvance + this.#spacePadding(codePoint));
    const centring = (advance - exactAdvance) / 2;
    // An icon is drawn to fill the line, not to stand on the baseline, and fitting its strokes would make it lopsided.
    const lift = isIcon(codePoint) ? this.#baselineDrop : 0;
    const outline = mapOutline(design.outline, ([x, y]) => [x * size + centring, y * size + lift]);
    this.#painter.checkSize(outline, advance, unicodeName(codePoint));
    if (outline.length === 0) return asIs({ ...NO_GLYPH, advance });

    const [left, right] = extent(outline.flat(2), 0);
    const fitted = isIcon(codePoint) ? outline : this.#painter.fit(outline);
    const ink = this.#painter.paint(fitted, advance);
    const [fittedLeft, fittedRight] = this.#antialias ? extent(fitted.flat(2), 0) : [ink.left, ink.left + ink.width];
    // With no grey between them, two letters need a blank column, also where kerning is lost, as in a PFI font.
    const touchesNext = !this.#antialias && fittedRight >= advance && right - centring < exactAdvance;
    const gap = touchesNext && isLetterOrDigit(codePoint) && !this.#hasFixedWidth(codePoint) ? 1 : 0;
    return {
      glyph: { ...ink, advance: advance + gap },
      lostBefore: left - centring - fittedLeft,
      lostAfter: fittedRight - right - centring - gap,
    };
  }

  /** Spaces get a little wider: rounding may push their neighbours' ink into them, and they are never kerned. */
  #spacePadding(codePoint: number): number {
    return (codePoint === 0x20 || codePoint === 0xa0) && !this.#hasFixedWidth(codePoint) ? 0.4 : 0;
  }

  #widestDigit(): number {
    const advanceOf = (digit: number): number => (this.has(digit) ? this.#face.design(digit, true).advance : 0);
    this.#digitAdvance ??= Math.round(Math.max(...DIGITS.map(advanceOf)) * this.size + (this.#antialias ? 0 : 0.1));
    return this.#digitAdvance;
  }

  /** Besides the font's kerning, gives back what rounding took from the gap, so that letters stay evenly spaced. */
  #kern(left: number, right: number): number {
    if (!this.has(left) || !this.has(right) || this.#hasFixedWidth(left) || this.#hasFixedWidth(right)) return 0;
    const [first, second] = [this.#glyphs.get(left), this.#glyphs.get(right)];
    // Nothing is kerned against a space, so a line is as wide as its words and spaces together.
    if ([first, second].some(({ glyph }) => glyph.width === 0 || glyph.advance === 0)) return 0;
    const exact = this.#face.kerning(left, right) * this.size + first.lostAfter + second.lostBefore;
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

/** As {@link parseOutlineFont}, with the package's own options, and for callers that learn only from the file that it needs a size. */
export function openOutlineFont(bytes: Uint8Array, options: Partial<OwnOptions> = {}): Font {
  const { size, lineHeight, weight, source = 'outline font' } = options;
  if (weight !== undefined && !(typeof weight === 'number' && weight >= 1 && weight <= 1000))
    throw new BlitkitError(`${source}: weight must be from 1 to 1000, not ${describeValue(weight)}`);
  const face = Face.open(bytes, source, options);
  if (size === undefined) throw new BlitkitError(`${source}: an outline font needs a size in pixels`);
  if (typeof size !== 'number' || !(size >= 1 && size <= FONT_LIMITS.outlineSize))
    throw new BlitkitError(`${source}: size must be from 1 to ${FONT_LIMITS.outlineSize} pixels, not ${size}`);
  if (lineHeight !== undefined && !(Number.isInteger(lineHeight) && lineHeight >= 1))
    throw new BlitkitError(`${source}: lineHeight must be a whole number of pixels, not ${lineHeight}`);
  return new OutlineFont(face, { ...options, size });
}
