// Unicode's bidirectional algorithm (UAX #9) gives each character a level: even runs left to right, odd right to left.
import { loadBidi } from '#font-platform';
import type { Direction } from '../model/font.ts';
import { isPlain } from './scripts.ts';

const RIGHT_TO_LEFT =
  /[\u0590-\u08ff\u200f\u202b\u202e\u2067\ufb1d-\ufdff\ufe70-\ufefe\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u;
const ASTRAL = /[\u{10000}-\u{10ffff}]/gu;
const UNIT_LETTER = String.raw`\p{sc=Latin}\p{sc=Greek}\p{sc=Cyrillic}µ°%‰℃℉′″`;
const UNIT_TAIL = String.raw`(?:(?:[-⁻/·⋅*]|\^[-−]?)?[${UNIT_LETTER}\p{No}\d])`;
// Brackets belong to a unit only in pairs, as in dB(A) and W/(m·K).
const UNIT = String.raw`[${UNIT_LETTER}](?:${UNIT_TAIL}|/?\(${UNIT_TAIL}{1,16}\))*`;
// Persian writes its own digits as Latin does, with the sign on the left. Arabic-Indic digits keep Unicode's order.
const DIGIT = String.raw`[\d\u06f0-\u06f9]`;
// After a letter a hyphen is no sign: Hebrew joins its prefixes to numbers with one.
const SIGN = String.raw`(?<![\p{L}\p{M}\p{N}])[-+−±]`;
const NUMBER = String.raw`(?:${SIGN})?(?:(?<!\.)\.)?${DIGIT}+(?:[.,:'’٫٬\u00a0\u202f]${DIGIT}+| \d{3}(?!\d))*`;
const SPACE = String.raw`[ \u00a0\u202f]?`;
// Numbers that share a unit: 4–20 mA, 21 ± 0.5 °C, 3×400 V. A dash between spaces is punctuation.
const MORE_NUMBERS = String.raw`(?:(?:[-–~]|${SPACE}(?:[±×…]|\.{2,3})${SPACE})${NUMBER}){1,2}(?=${SPACE}/?[${UNIT_LETTER}])`;
const QUANTITY = `${NUMBER}(?:${MORE_NUMBERS})?(?:${SPACE}/?${UNIT})*`;
/** A sign that begins a unit, as in °C and %RH. */
const UNIT_SIGN = /[°%](?=[a-zа-я])/gi;

let bidi: ReturnType<typeof loadBidi> | undefined;
let quantity: RegExp | undefined;

/** A stretch of one level, in UTF-16 units. */
export interface LevelRun {
  readonly start: number;
  readonly end: number;
  readonly level: number;
}

/** The order of a paragraph's characters. */
export interface Levels {
  readonly direction: Direction;
  readonly levels: Uint8Array;
}

export function hasRightToLeft(text: string): boolean {
  return !isPlain(text) && RIGHT_TO_LEFT.test(text);
}

export function directionOfLevel(level: number): Direction {
  return level % 2 === 1 ? 'rtl' : 'ltr';
}

/** bidi-js reads UTF-16 units, so a pair is replaced by a character of its class and a mark, which takes that class too. */
function withoutAstral(text: string): string {
  return text.replace(ASTRAL, (character) => {
    if (/[\p{M}\p{Cf}]/u.test(character)) return '\u0300\u0300';
    return `${RIGHT_TO_LEFT.test(character) ? '\u05d0' : /\p{L}/u.test(character) ? 'a' : '!'}\u0300`;
  });
}

/**
 * The levels of one paragraph. Without a `direction`, its first letter decides. A number with its sign and unit counts
 * as one number, since the plain algorithm would show `-4.5 bar` as `bar 4.5-`.
 */
export function resolveLevels(text: string, direction?: Direction): Levels {
  bidi ??= loadBidi();
  quantity ??= new RegExp(QUANTITY, 'gu');
  const characters = withoutAstral(text);
  const classes = characters.replace(quantity, (whole) => '0'.repeat(whole.length)).replace(UNIT_SIGN, 'a');
  const base = direction ?? directionOfLevel(bidi.getEmbeddingLevels(characters).paragraphs[0]?.level ?? 0);
  return { levels: bidi.getEmbeddingLevels(classes, base).levels, direction: base };
}

/** Cuts a part of a paragraph wherever the level changes. */
export function levelRuns(levels: Uint8Array, start: number, end: number): LevelRun[] {
  const runs: LevelRun[] = [];
  for (let from = start, to = start + 1; from < end; to++)
    if (to === end || levels[to] !== levels[from]) {
      runs.push({ start: from, end: to, level: levels[from] });
      from = to;
    }
  return runs;
}

/** Puts the runs of one line in order from left to right, by reversing each stretch at or above each level in turn. */
export function inVisualOrder<Run extends { readonly level: number }>(runs: readonly Run[]): Run[] {
  const ordered = [...runs];
  for (let level = runs.reduce((highest, run) => Math.max(highest, run.level), 0); level > 0; level--)
    for (let from = 0; from < ordered.length; from++) {
      let to = from;
      while (to < ordered.length && ordered[to].level >= level) to++;
      for (let [a, b] = [from, to - 1]; a < b; a++, b--) [ordered[a], ordered[b]] = [ordered[b], ordered[a]];
      from = to;
    }
  return ordered;
}

/** What a bracket or a sign such as `<` looks like in right-to-left text. */
export function mirrored(codePoint: number): number {
  bidi ??= loadBidi();
  return bidi.getMirroredCharacter(String.fromCodePoint(codePoint))?.codePointAt(0) ?? codePoint;
}
