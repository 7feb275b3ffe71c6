// Which text needs more than one glyph for each code point, from left to right.
import { BoundedCache } from '@blitkit/core';

const BEYOND_LATIN = /[^\0-\u02ff]/;
/** Marks, format characters, the blocks of scripts that join or reorder, and the parts of emoji sequences. */
const NOT_PLAIN =
  /[\p{M}\p{Cf}\u0590-\u109f\u1100-\u11ff\u1700-\u1cff\ua800-\uabff\ufb1d-\ufdff\ufe70-\ufefe\u{10800}-\u{11fff}\u{1e800}-\u{1efff}\u{1f1e6}-\u{1f1ff}]|\p{Emoji_Modifier}/u;
const INVISIBLE = /\p{DI}/u;
const ONLY_INVISIBLE = /^\p{DI}+$/u;
const CACHED_GRAPHEMES = 2048;
const ARABIC = /^\p{Script_Extensions=Arabic}/u;

/** Whether a glyph for each code point, from left to right, shows the text rightly. Such text needs no library. */
export function isPlain(text: string): boolean {
  return !BEYOND_LATIN.test(text) || !NOT_PLAIN.test(text);
}

/** Whether Unicode wants nothing shown for this: a variation selector, a joiner, a direction mark, a soft hyphen. */
export function isInvisible(codePoint: number): boolean {
  return codePoint >= 0xad && codePoint <= 0x10ffff && INVISIBLE.test(String.fromCodePoint(codePoint));
}

/** The code points of a text, without the invisible ones. */
export function visibleCodePoints(text: string): number[] {
  const codes: number[] = [];
  for (const character of text) if (!INVISIBLE.test(character)) codes.push(character.codePointAt(0) ?? 0);
  return codes;
}

function findGroup(grapheme: string): number {
  if (isPlain(grapheme)) return 0;
  const visible = visibleCodePoints(grapheme);
  if (isPlain(String.fromCodePoint(...visible).normalize())) return 0;
  // Elsewhere a script keeps to one block of 128 codes.
  return ARABIC.test(String.fromCodePoint(visible[0])) ? ARABIC_GROUP : 1 + (visible[0] >> 7);
}

const groups = new BoundedCache(CACHED_GRAPHEMES, findGroup);

/** A number that is the same for graphemes that a shaper must see together, or 0 for one that needs no shaper. */
export function scriptGroup(grapheme: string): number {
  // Its first few characters decide, and a pile of marks must not become a key.
  return groups.get(grapheme.slice(0, 16));
}

export const ARABIC_GROUP: number = 1 + (0x600 >> 7);

/** The first code of a group's script. */
export function blockOf(group: number): number {
  return (group - 1) << 7;
}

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
    const isBlank = ONLY_INVISIBLE.test(grapheme);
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
