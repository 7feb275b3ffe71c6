import { loadLineBreaker } from '#font-platform';
import { isPlain } from './scripts.ts';

/** Thai, Lao, Myanmar and Khmer put no spaces between words, so only a dictionary can find them. */
const UNSPACED = /[\u0e01-\u0eff\u1000-\u109f\u1780-\u17ff]+/g;
/** Signs of repetition and abbreviation belong to the word before them. */
const NEVER_FIRST = /^[\u0e2f\u0e46\u0ec6\u104a\u104b\u17d4-\u17d7]/;

let LineBreaker: ReturnType<typeof loadLineBreaker> | undefined;
let words: Intl.Segmenter | undefined;

/** Every index inside a text at which a new line may start, by Unicode's rules (UAX #14), in rising order. */
export function lineBreaks(text: string): number[] {
  LineBreaker ??= loadLineBreaker();
  const breaker = new LineBreaker(text);
  const breaks: number[] = [];
  for (let next = breaker.nextBreak(); next; next = breaker.nextBreak())
    if (next.position < text.length) breaks.push(next.position);
  if (isPlain(text)) return breaks;
  for (const { 0: stretch, index: start } of text.matchAll(UNSPACED)) {
    words ??= new Intl.Segmenter('th', { granularity: 'word' });
    for (const { index, segment } of words.segment(stretch))
      if (index > 0 && !NEVER_FIRST.test(segment)) breaks.push(start + index);
  }
  return breaks.sort((a, b) => a - b);
}
