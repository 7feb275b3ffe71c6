import { BlitkitError, BoundedCache, messageOf } from '@blitkit/core';
import type { Font as FontkitFont, Glyph as FontkitGlyph } from 'fontkit/core';
import type { Direction } from '../model/font.ts';
import { LAST_CODE_POINT } from '../model/limits.ts';
import { unicodeName } from '../model/messages.ts';
import { unpackFontFile } from '../sfnt/container.ts';
import { type PositionedGlyph, Shaper } from '../sfnt/harfbuzz.ts';
import { type FaceOptions, type OpenedFont, openFont } from '../sfnt/open-font.ts';
import { UnusableFont } from '../sfnt/tables.ts';
import { type AlignmentZone, commonZones } from './grid-fit.ts';
import { extent, mapOutline, type Outline, outlineFromPath } from './outline.ts';
import { pairCache } from './pair-cache.ts';

/** A character's design, in ems. */
export interface GlyphDesign {
  readonly outline: Outline;
  readonly advance: number;
}

const CACHED_CHARACTERS = 8192;
const FACES_OF_A_FILE = 32;
/** The blocks of Latin have a few letters without case too, such as ª. */
const FEWEST_LETTERS = 10;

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

/** One design of a font file apart from any size: all that touches fontkit and HarfBuzz. Measures are in ems. */
export class Face {
  static readonly #opened = new WeakMap<Uint8Array, BoundedCache<Face, string>>();

  readonly name: string;
  readonly ascent: number;
  readonly descent: number;
  readonly lineGap: number;
  readonly unitsPerEm: number;
  readonly #sfnt: Uint8Array;
  readonly #choice: OpenedFont;
  readonly #font: FontkitFont;
  readonly #source: string;
  readonly #present = new BoundedCache(CACHED_CHARACTERS, (codePoint) => this.#lookUp(codePoint));
  readonly #kerning = pairCache((left, right) => this.#measureKerning(left, right));
  #shaper: Shaper | undefined;
  #zones: readonly AlignmentZone[] | undefined;
  readonly #blockZones = new Map<number, readonly AlignmentZone[]>();

  /** The same bytes give the same face, so further sizes cost nothing to open. */
  static open(bytes: Uint8Array, source: string, { face, weight }: FaceOptions): Face {
    let faces = Face.#opened.get(bytes);
    if (!faces) {
      const sfnt = readPart(source, 'its tables', () => unpackFontFile(bytes));
      faces = new BoundedCache(FACES_OF_A_FILE, (key) => new Face(sfnt, source, JSON.parse(key)));
    }
    const opened = faces.get(JSON.stringify({ face, weight }));
    Face.#opened.set(bytes, faces);
    return opened;
  }

  private constructor(sfnt: Uint8Array, source: string, options: FaceOptions) {
    this.#source = source;
    this.#sfnt = sfnt;
    this.#choice = this.#read('its header', () => openFont(sfnt, options));
    const { font, weight } = this.#choice;
    this.#font = font;
    const isVaried = weight !== undefined && weight !== font.variationAxes.wght?.default;
    const name = this.#read('its name', () =>
      isVaried ? `${font.getName('preferredFamily') ?? font.familyName} ${weight}` : font.fullName,
    );
    this.name = typeof name === 'string' ? name : source;
    [this.ascent, this.descent, this.lineGap] = this.#read('its line height', () =>
      [font.ascent, -font.descent, Math.max(0, font.lineGap)].map((units) => units / font.unitsPerEm),
    );
    this.unitsPerEm = font.unitsPerEm;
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
      return { outline: this.#inEms(glyph), advance: glyph.advanceWidth / this.unitsPerEm };
    });
  }

  /** The glyphs for text in one script, from left to right. */
  shapeText(text: string, direction: Direction, language?: string): PositionedGlyph[] {
    this.#shaper ??= new Shaper(this.#sfnt, this.#choice.index, this.#choice.weight);
    return this.#shaper.shape(text, direction, language);
  }

  /** The outline of a glyph that `shapeText` gave. */
  outlineOf(id: number): Outline {
    return this.#read(`glyph ${id}`, () => this.#inEms(this.#font.getGlyph(id)));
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

  /** The same for the script in the 128 codes from `block`: the baseline, and the height that most of its letters have. */
  zonesOfBlock(block: number): readonly AlignmentZone[] {
    let zones = this.#blockZones.get(block);
    if (!zones) {
      const heights = Array.from({ length: 128 }, (_, at) => block + at)
        .filter((code) => /\p{Lo}/u.test(String.fromCodePoint(code)) && this.has(code))
        .map((code) => extent(this.design(code).outline.flat(2), 1))
        .filter(([, top]) => top > 0);
      zones = heights.length < FEWEST_LETTERS ? this.zones() : commonZones(heights);
      this.#blockZones.set(block, zones);
    }
    return zones;
  }

  /** An error about the font's content. */
  fault(cause: string): BlitkitError {
    return new BlitkitError(`${this.#source}: ${cause}`);
  }

  #inEms(glyph: FontkitGlyph): Outline {
    const em = this.unitsPerEm;
    return mapOutline(outlineFromPath(glyph.path.commands), ([x, y]) => [x / em, y / em]);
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

  #read<Result>(what: string, read: () => Result): Result {
    return readPart(this.#source, what, read);
  }
}

/** On a damaged file the readers throw arbitrary errors; this names the file and the part. */
function readPart<Result>(source: string, what: string, read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    if (error instanceof UnusableFont) throw new BlitkitError(`${source}: ${error.message}`);
    const message = `${source}: the font is damaged: ${what} cannot be read (${messageOf(error)})`;
    throw new BlitkitError(message, { cause: error });
  }
}
