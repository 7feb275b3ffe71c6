import type { Font } from '@blitkit/fonts';
import { badArgument } from '../../arguments.ts';
import { inRange } from '../settings/arguments.ts';

/** A string, or character codes up to the first 0, as in a C array. */
export type EpsonText = string | ArrayLike<number>;

/** What fits of a text on one line. */
export interface FittedLine {
  /** The characters that are drawn. */
  readonly text: string;
  /** The characters that are used up: those, and any blanks or line break after them. */
  readonly count: number;
  /** The width ran out. */
  readonly cropped: boolean;
}

const [TAB, LINE_FEED, RETURN, SPACE, HYPHEN] = [0x09, 0x0a, 0x0d, 0x20, 0x2d];

const isBlank = (code: number): boolean => code === SPACE || code === TAB;

export function codePoints(text: EpsonText): number[] {
  if (typeof text === 'string') return Array.from(text, (character) => character.codePointAt(0) ?? 0);
  if (typeof text?.length !== 'number') throw badArgument('text', 'a string or an array of character codes', text);
  const codes = Array.from(text, (code) => inRange('a character code', code, 0, 0x10ffff));
  return codes.includes(0) ? codes.slice(0, codes.indexOf(0)) : codes;
}

/** A tab that the font lacks is drawn as a space, rather than as the placeholder. */
const shown = (font: Font, code: number): number => (code === TAB && !font.has(TAB) ? SPACE : code);

export function toShownText(font: Font, codes: readonly number[]): string {
  return codes.map((code) => String.fromCodePoint(shown(font, code))).join('');
}

function lineBreakLength(codes: readonly number[], at: number): number {
  if (codes[at] === RETURN) return codes[at + 1] === LINE_FEED ? 2 : 1;
  return codes[at] === LINE_FEED ? 1 : 0;
}

/** Where to break a line whose character at `overflow` does not fit: at a blank, after a hyphen, else right there. */
function wordBreak(codes: readonly number[], start: number, overflow: number): { end: number; next: number } {
  let end = overflow;
  while (end > start && !isBlank(codes[end]) && codes[end - 1] !== HYPHEN) end--;
  if (end === start && !isBlank(codes[end])) return { end: overflow, next: overflow };
  let next = end;
  while (isBlank(codes[next])) next++;
  while (end > start && isBlank(codes[end - 1])) end--;
  return { end, next: next + lineBreakLength(codes, next) };
}

/** Takes from `start` on as much as fits a width, up to the first line break. */
export function fitLine(
  font: Font,
  codes: readonly number[],
  start: number,
  width: number,
  wordCrop: boolean,
): FittedLine {
  const line = (end: number, next: number, cropped: boolean): FittedLine => ({
    text: toShownText(font, codes.slice(start, end)),
    count: next - start,
    cropped,
  });
  let at = start;
  for (let pen = 0; at < codes.length && lineBreakLength(codes, at) === 0; at++) {
    const code = shown(font, codes[at]);
    pen += (at > start ? font.kerning(shown(font, codes[at - 1]), code) : 0) + font.glyph(code).advance;
    if (pen <= width) continue;
    const { end, next } = wordCrop ? wordBreak(codes, start, at) : { end: at, next: at };
    return line(end, next, true);
  }
  return line(at, at + lineBreakLength(codes, at), false);
}
