import { isPlain } from './scripts.ts';

/** Latin, Hebrew, Arabic and Thai, without the few characters that join the one after them or stand alone. */
const MARKS_ONLY =
  /^[ -~\u00a0-\u00ac\u00ae-\u036f\u0591-\u05f4\u0606-\u061b\u061d-\u06dc\u06de-\u06ff\u0e01-\u0e5b\u200c\u2026\u2212]*$/;
const LETTER_AND_MARKS = /.[\p{Grapheme_Extend}\u0e33]*/gu;

let segmenter: Intl.Segmenter | undefined;

/** Splits text into what a reader sees as single characters: a letter with its marks, a syllable, an emoji. */
export function graphemes(text: string): string[] {
  if (isPlain(text) && !text.includes('\r\n')) return [...text];
  // The segmenter takes about a microsecond a character, and wrapping asks many times.
  if (MARKS_ONLY.test(text)) return text.match(LETTER_AND_MARKS) ?? [];
  segmenter ??= new Intl.Segmenter('en', { granularity: 'grapheme' });
  return Array.from(segmenter.segment(text), ({ segment }) => segment);
}

/** The index after each grapheme, with `offset` added. */
export function graphemeEnds(text: string, offset = 0): number[] {
  let end = offset;
  return graphemes(text).map(({ length }) => {
    end += length;
    return end;
  });
}

/** Where the grapheme before `index` starts: Backspace removes the text between the two. 0 at the start. */
export function previousGrapheme(text: string, index: number): number {
  return graphemeEnds(text).findLast((end) => end < index) ?? 0;
}

/** Where the grapheme at `index` ends: Delete removes the text between the two. The text's length at the end. */
export function nextGrapheme(text: string, index: number): number {
  return graphemeEnds(text).find((end) => end > index) ?? text.length;
}
