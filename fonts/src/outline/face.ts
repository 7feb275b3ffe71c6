import { BlitkitError, BoundedCache, messageOf } from '@blitkit/core';
import type { Font as FontkitFont } from 'fontkit/core';
import { LAST_CODE_POINT } from '../model/limits.ts';
import { unicodeName } from '../model/messages.ts';
import { containerFault } from '../sfnt/container.ts';
import { openFirstFont } from '../sfnt/open-font.ts';
import type { AlignmentZone } from './grid-fit.ts';
import { extent, mapOutline, type Outline, outlineFromPath } from './outline.ts';
import { pairCache } from './pair-cache.ts';

/** A character's design, in ems. */
export interface GlyphDesign {
  readonly outline: Outline;
  readonly advance: number;
}

const CACHED_CHARACTERS = 8192;

/** Whatever would swap or merge the two glyphs of a pair is off. */
const KERNING_ONLY = { kern: true, liga: false, clig: false, calt: false, rlig: false, ccmp: false, locl: false };

/** For each zone: letters with a flat end there, and letters with a round one, in Latin, Cyrillic and Greek. */
const ZONE_LETTERS = [
  { flat: 'HНΗ1', round: 'OОΟ0', top: false },
  { flat: 'xхκ', round: 'oоο', top: true },
  { flat: 'HНΗ7', round: 'OОΟ0', top: true },
  { flat: 'h', round: 'f', top: true },
  { flat: 'pрρ', round: 'gу', top: false },
];

/** A font file apart from any size: all that touches fontkit. Measures are in ems. */
export class Face {
  static readonly #opened = new WeakMap<Uint8Array, Face>();

  readonly name: string;
  readonly ascent: number;
  readonly descent: number;
  readonly lineGap: number;
  readonly #font: FontkitFont;
  readonly #source: string;
  readonly #present = new BoundedCache(CACHED_CHARACTERS, (codePoint) => this.#lookUp(codePoint));
  readonly #kerning = pairCache((left, right) => this.#measureKerning(left, right));
  #zones: readonly AlignmentZone[] | undefined;

  /** The same bytes give the same face, so further sizes cost nothing to open. */
  static open(bytes: Uint8Array, source: string): Face {
    const face = Face.#opened.get(bytes) ?? new Face(bytes, source);
    Face.#opened.set(bytes, face);
    return face;
  }

  private constructor(bytes: Uint8Array, source: string) {
    this.#source = source;
    const fault = containerFault(bytes);
    if (fault) throw new BlitkitError(`${source}: ${fault}`);
    const font = this.#read('its header', () => openFirstFont(bytes));
    this.#font = font;
    const name = this.#read('its name', () => font.fullName);
    this.name = typeof name === 'string' ? name : source;
    [this.ascent, this.descent, this.lineGap] = this.#read('its line height', () =>
      [font.ascent, -font.descent, Math.max(0, font.lineGap)].map((units) => units / font.unitsPerEm),
    );
    this.#lookUp(0x20);
  }

  has(codePoint: number): boolean {
    return this.#present.get(codePoint);
  }

  codePoints(): number[] {
    const found: number[] = [];
    for (let codePoint = 0; codePoint <= LAST_CODE_POINT; codePoint++)
      if (this.#lookUp(codePoint)) found.push(codePoint);
    return found;
  }

  /** The design of a character that the face has. `tabular` asks for the form meant for columns of figures. */
  design(codePoint: number, tabular = false): GlyphDesign {
    const font = this.#font;
    return this.#read(`the glyph for ${unicodeName(codePoint)}`, () => {
      const glyph = tabular
        ? font.layout(String.fromCodePoint(codePoint), { tnum: true }).glyphs[0]
        : font.glyphForCodePoint(codePoint);
      const em = font.unitsPerEm;
      const outline = mapOutline(outlineFromPath(glyph.path.commands), ([x, y]) => [x / em, y / em]);
      return { outline, advance: glyph.advanceWidth / em };
    });
  }

  kerning(left: number, right: number): number {
    return this.#kerning(left, right);
  }

  /** The heights that letters share, the most important first. An icon font has none. */
  zones(): readonly AlignmentZone[] {
    this.#zones ??= ZONE_LETTERS.flatMap(({ flat, round, top }) => {
      const flatEnd = this.#endOf(flat, top);
      return flatEnd === undefined ? [] : [{ flat: flatEnd, round: this.#endOf(round, top) ?? flatEnd, top }];
    });
    return this.#zones;
  }

  /** An error about the font's content. */
  fault(cause: string): BlitkitError {
    return new BlitkitError(`${this.#source}: ${cause}`);
  }

  #endOf(letters: string, top: boolean): number | undefined {
    const letter = [...letters].map((each) => each.charCodeAt(0)).find((codePoint) => this.has(codePoint));
    const points = letter === undefined ? [] : this.design(letter).outline.flat(2);
    return points.length === 0 ? undefined : extent(points, 1)[top ? 1 : 0];
  }

  #lookUp(codePoint: number): boolean {
    return this.#read('its character map', () => this.#font.hasGlyphForCodePoint(codePoint));
  }

  #measureKerning(left: number, right: number): number {
    return this.#read('its kerning', () => {
      const pair = String.fromCodePoint(left, right);
      const { glyphs, positions } = this.#font.layout(pair, { ...KERNING_ONLY }, undefined, undefined, 'ltr');
      if (glyphs.length !== 2 || glyphs.some((glyph) => glyph.advanceWidth === 0 || glyph.isMark)) return 0;
      const units = positions[0].xAdvance - glyphs[0].advanceWidth + positions[1].xOffset - positions[0].xOffset;
      return units / this.#font.unitsPerEm || 0;
    });
  }

  /** On a damaged file fontkit throws arbitrary errors; this names the file and the part. */
  #read<Result>(what: string, read: () => Result): Result {
    try {
      return read();
    } catch (error) {
      const message = `${this.#source}: the font is damaged: ${what} cannot be read (${messageOf(error)})`;
      throw new BlitkitError(message, { cause: error });
    }
  }
}
