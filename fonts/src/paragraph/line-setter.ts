import type { Direction, Font } from '../model/font.ts';
import { placeGlyphs } from '../shaping/place-glyphs.ts';
import { areJoined } from '../unicode/arabic-forms.ts';
import { directionOfLevel, hasRightToLeft, inVisualOrder, levelRuns, resolveLevels } from '../unicode/bidi.ts';
import { graphemes } from '../unicode/graphemes.ts';
import { isPlain } from '../unicode/scripts.ts';
import type { TextLine, TextRun } from './paragraph.ts';

export const SOFT_HYPHEN = '\u00ad';
const JOINER = '\u200d';
/** Enough UTF-16 units to hold a letter and its marks. */
const NEIGHBOURHOOD = 6;

/** A span's place in the whole text. */
export interface FontRange {
  readonly start: number;
  readonly end: number;
  readonly font: Font;
}

/** A line that has not been given its place in the paragraph. */
export type SetLine = Omit<TextLine, 'top' | 'height'>;

interface Piece {
  text: string;
  readonly start: number;
  readonly end: number;
  readonly level: number;
  readonly span: number;
}

/** Turns any part of the text between two line ends into a line of runs. Indexes count from the start of the whole text. */
export class LineSetter {
  readonly text: string;
  readonly start: number;
  readonly end: number;
  readonly #ranges: readonly FontRange[];
  readonly #direction: Direction = 'ltr';
  /** Absent where all runs from left to right. */
  readonly #levels: Uint8Array | undefined;
  #isPlain: boolean | undefined;

  constructor(text: string, start: number, end: number, ranges: readonly FontRange[], surroundings?: Direction) {
    this.text = text;
    this.start = start;
    this.end = end;
    this.#ranges = ranges;
    const own = text.slice(start, end);
    if (hasRightToLeft(own)) {
      const { levels, direction } = resolveLevels(own, surroundings === 'rtl' ? 'rtl' : undefined);
      this.#levels = levels;
      this.#direction = direction;
    }
  }

  fontAt(index: number): Font {
    return this.#ranges[this.#spanAt(index)].font;
  }

  /** Whether an index lies between a number and its unit in a right-to-left paragraph, where two lines would hide their order. */
  isInQuantity(index: number): boolean {
    if (this.#direction !== 'rtl' || !/\p{Nd} $/u.test(this.text.slice(Math.max(0, index - 2), index))) return false;
    const levels = this.#levels?.subarray(index - 1 - this.start, index + 1 - this.start);
    return levels?.length === 2 && levels.every((level) => level % 2 === 0);
  }

  /** How far from `start` the text fits, where that is only a matter of adding up glyphs. */
  plainReach(start: number, width: number): number | undefined {
    const { text } = this;
    this.#isPlain ??= this.#ranges.length === 1 && isPlainLine(text.slice(this.start, this.end));
    if (!this.#isPlain) return undefined;
    const { font } = this.#ranges[0];
    let end = start;
    for (let penX = 0, previous = -1; end < this.end; end += previous > 0xffff ? 2 : 1) {
      const codePoint = text.codePointAt(end) ?? 0;
      penX += (previous < 0 ? 0 : font.kerning(previous, codePoint)) + font.glyph(codePoint).advance;
      if (penX > width) break;
      previous = codePoint;
    }
    return end;
  }

  /** The line from `start` to `end`, with a `suffix` such as an ellipsis after it in reading order. */
  set(start: number, end: number, suffix = ''): SetLine {
    const pieces = this.#pieces(start, end);
    const level = this.#direction === 'rtl' ? 1 : 0;
    const last = pieces.at(-1);
    // A hyphen stays with its word; an ellipsis goes to the end of the line.
    if (last && (last.level === level || suffix === '-')) last.text += suffix;
    else if (suffix || !last)
      pieces.push({ text: suffix, start: end, end, level, span: last?.span ?? this.#spanAt(start) });

    let width = 0;
    const runs = (this.#levels ? inVisualOrder(pieces) : pieces).map((piece): TextRun => {
      const { font } = this.#ranges[piece.span];
      const direction = directionOfLevel(piece.level);
      const x = width;
      const text = this.#levels ? this.#withJoiners(piece, end) : piece.text;
      width += placeGlyphs(font, text, undefined, direction);
      return { text, font, direction, span: piece.span, start: piece.start, end: piece.end, x, width: width - x };
    });
    const text = pieces.length === 1 ? pieces[0].text : pieces.map((piece) => piece.text).join('');
    return { text, direction: this.#direction, start, end, width, runs };
  }

  #spanAt(index: number): number {
    const found = this.#ranges.findIndex((range) => range.end > index);
    return found < 0 ? this.#ranges.length - 1 : found;
  }

  /** Cuts wherever the span or the level changes. */
  #pieces(start: number, end: number): Piece[] {
    const pieces: Piece[] = [];
    const add = (from: number, to: number, level: number, span: number): void => {
      const text = this.text.slice(from, to);
      pieces.push({ text: withoutSoftHyphens(text, this.#ranges[span].font), start: from, end: to, level, span });
    };
    for (let span = 0; span < this.#ranges.length; span++) {
      const range = this.#ranges[span];
      const [from, to] = [Math.max(start, range.start), Math.min(end, range.end)];
      if (from >= to) continue;
      if (!this.#levels) add(from, to, 0, span);
      else
        for (const run of levelRuns(this.#levels, from - this.start, to - this.start))
          add(run.start + this.start, run.end + this.start, run.level, span);
    }
    return pieces;
  }

  /** Each run is shaped by itself, so a joiner stands for the rest of an Arabic word that another span holds. */
  #withJoiners({ text, start, end }: Piece, lineEnd: number): string {
    const joinsAt = (index: number): boolean =>
      index > this.start &&
      index < lineEnd &&
      this.#spanAt(index - 1) !== this.#spanAt(index) &&
      areJoined(graphemes(this.text.slice(Math.max(0, index - NEIGHBOURHOOD), index)).at(-1), this.text[index]);
    return (joinsAt(start) ? JOINER : '') + text + (joinsAt(end) ? JOINER : '');
  }
}

function isPlainLine(text: string): boolean {
  return isPlain(text) && !text.includes(SOFT_HYPHEN);
}

function withoutSoftHyphens(text: string, font: Font): string {
  if (!text.includes(SOFT_HYPHEN)) return text;
  // Epson's line-draw fonts keep a piece of a box at that code.
  const drawsBox = font.has(0x252d) && font.glyph(0x252d) === font.glyph(0xad);
  return drawsBox ? text : text.replaceAll(SOFT_HYPHEN, '');
}
