// Reading a font file and drawing from its outlines is most of what text adds to the start of an app. So the package's
// build draws the commonest glyphs ahead, with the same code.
import type { Direction, Font, Glyph, ShapedGlyph } from '../model/font.ts';
import { shapeByCodePoint, shapeRun } from '../shaping/shape-run.ts';
import { isPlain } from '../unicode/scripts.ts';

/** Some of a font's glyphs, as JSON. */
export interface PreparedGlyphs {
  readonly height: number;
  readonly baseline: number;
  /** Each is one UTF-16 unit. */
  readonly characters: string;
  /** For each character: its advance, left, top, width and height, and its coverage in base 64. */
  readonly glyphs: readonly (readonly [number, number, number, number, number, string])[];
  /** A character for each pair, row by row, whose code is the kerning plus that of `NO_KERNING`. */
  readonly kerning: string;
}

const NO_KERNING = 'O'.charCodeAt(0);

/** Draws and kerns `characters`, which the font must have. */
export function prepareGlyphs(font: Font, characters: string): PreparedGlyphs {
  const codes = [...characters].map((character) => character.charCodeAt(0));
  const glyphs = codes.map((code) => {
    const { advance, left, top, width, height, coverage } = font.glyph(code);
    return [advance, left, top, width, height, btoa(String.fromCharCode(...coverage))] as const;
  });
  const rows = codes.map((left) =>
    String.fromCharCode(...codes.map((right) => NO_KERNING + font.kerning(left, right))),
  );
  return { height: font.height, baseline: font.baseline, characters, glyphs, kerning: rows.join('') };
}

function decode([advance, left, top, width, height, base64]: PreparedGlyphs['glyphs'][number]): Glyph {
  const bytes = atob(base64);
  const coverage = new Uint8Array(bytes.length);
  for (let at = 0; at < bytes.length; at++) coverage[at] = bytes.charCodeAt(at);
  return { advance, left, top, width, height, coverage };
}

/** Answers from prepared glyphs where it can, and otherwise asks the font that they were made from. */
export class PreparedFont implements Font {
  readonly name: string;
  readonly height: number;
  readonly baseline: number;
  readonly #prepared: PreparedGlyphs;
  readonly #font: Font;
  readonly #places = new Map<number, number>();
  readonly #glyphs: (Glyph | undefined)[];

  constructor(name: string, prepared: PreparedGlyphs, font: Font) {
    const { characters } = prepared;
    this.name = name;
    this.height = prepared.height;
    this.baseline = prepared.baseline;
    this.#prepared = prepared;
    this.#font = font;
    for (let place = 0; place < characters.length; place++) this.#places.set(characters.charCodeAt(place), place);
    this.#glyphs = new Array(characters.length);
  }

  has(codePoint: number): boolean {
    return this.#places.has(codePoint) || this.#font.has(codePoint);
  }

  glyph(codePoint: number): Glyph {
    const place = this.#places.get(codePoint);
    if (place === undefined) return this.#font.glyph(codePoint);
    this.#glyphs[place] ??= decode(this.#prepared.glyphs[place]);
    return this.#glyphs[place];
  }

  kerning(left: number, right: number): number {
    const row = this.#places.get(left);
    const column = this.#places.get(right);
    if (row === undefined || column === undefined) return this.#font.kerning(left, right);
    return this.#prepared.kerning.charCodeAt(row * this.#glyphs.length + column) - NO_KERNING;
  }

  shape(text: string, direction: Direction): readonly ShapedGlyph[] {
    return isPlain(text) ? shapeByCodePoint(this, text, direction) : shapeRun(this.#font, text, direction);
  }

  codePoints(): readonly number[] {
    return this.#font.codePoints?.() ?? [];
  }
}
