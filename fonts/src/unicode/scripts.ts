// Which text needs more than one glyph for each code point, from left to right.

const BEYOND_LATIN = /[^\0-\u02ff]/;
/** Marks, format characters, the blocks of scripts that join or reorder, and the parts of emoji sequences. */
const NOT_PLAIN =
  /[\p{M}\p{Cf}\u0590-\u109f\u1100-\u11ff\u1700-\u1cff\ua800-\uabff\ufb1d-\ufdff\ufe70-\ufefe\u{10800}-\u{11fff}\u{1e800}-\u{1efff}\u{1f1e6}-\u{1f1ff}]|\p{Emoji_Modifier}/u;
const ARABIC = /^\p{Script_Extensions=Arabic}/u;

/** Whether a glyph for each code point, from left to right, shows the text rightly. Such text needs no library. */
export function isPlain(text: string): boolean {
  return !BEYOND_LATIN.test(text) || !NOT_PLAIN.test(text);
}

/** Whether Unicode wants nothing shown for this: a variation selector, a joiner, a direction mark, a soft hyphen. */
export function isInvisible(codePoint: number): boolean {
  return codePoint >= 0xad && codePoint <= 0x10ffff && /\p{DI}/u.test(String.fromCodePoint(codePoint));
}

/** The code points of a text, without the invisible ones. */
export function visibleCodePoints(text: string): number[] {
  return Array.from(text, (character) => character.codePointAt(0) ?? 0).filter((code) => !isInvisible(code));
}

/** A number that is the same for graphemes that a shaper must see together, or 0 for one that needs no shaper. */
export function scriptGroup(grapheme: string): number {
  if (isPlain(grapheme)) return 0;
  const visible = visibleCodePoints(grapheme);
  if (isPlain(String.fromCodePoint(...visible.slice(0, 8)).normalize())) return 0;
  // Elsewhere a script keeps to one block of 128 codes.
  return ARABIC.test(String.fromCodePoint(visible[0])) ? ARABIC_GROUP : 1 + (visible[0] >> 7);
}

export const ARABIC_GROUP: number = 1 + (0x600 >> 7);

/** A stretch of text whose graphemes have something in common. */
export interface Segment<Key> {
  readonly key: Key;
  readonly start: number;
  readonly text: string;
}

/** Joins neighbouring graphemes with the same key. One that shows nothing, such as a joiner, goes with a neighbour. */
export function segmentBy<Key>(graphemes: readonly string[], keyOf: (grapheme: string) => Key): Segment<Key>[] {
  const segments: { key: Key; start: number; text: string }[] = [];
  let start = 0;
  let leading = '';
  for (const grapheme of graphemes) {
    const last = segments.at(-1);
    const isBlank = !isPlain(grapheme) && visibleCodePoints(grapheme).length === 0;
    if (isBlank && !last) leading += grapheme;
    else {
      const key = isBlank && last ? last.key : keyOf(grapheme);
      if (last && last.key === key) last.text += grapheme;
      else segments.push(last ? { key, start, text: grapheme } : { key, start: 0, text: leading + grapheme });
    }
    start += grapheme.length;
  }
  return segments;
}
