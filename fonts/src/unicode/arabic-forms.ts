// Bitmap fonts have no shaping tables, but many have Unicode's presentation forms: a code for each form of a letter.

/** Unicode lists a letter's forms in this order, and only the first two where it does not join the next letter. */
const [ISOLATED, FINAL, INITIAL, MEDIAL] = [0, 1, 2, 3];
const FORM_BLOCKS = [
  [0xfe80, 0xfefc],
  [0xfb50, 0xfbb1],
  [0xfbfc, 0xfbff],
];
/** Tatweel and the zero-width joiner join on both sides, and have one form. */
const ALWAYS_JOINS = /^[\u0640\u200d]/;

let table: Map<string, number[]> | undefined;

function formsOf(letters: string): readonly number[] {
  if (!table) {
    table = new Map();
    for (const [first, last] of FORM_BLOCKS)
      for (let code = first; code <= last; code++) {
        const plain = String.fromCharCode(code).normalize('NFKC');
        table.set(plain, [...(table.get(plain) ?? []), code]);
      }
  }
  return table.get(letters) ?? [];
}

/** Whether two graphemes that follow each other are written joined. */
export function areJoined(first: string | undefined, second: string | undefined): boolean {
  if (!first || !second || first.includes('\u200c')) return false;
  const leads = ALWAYS_JOINS.test(first) || formsOf(first[0]).length > INITIAL;
  return leads && (ALWAYS_JOINS.test(second) || formsOf(second[0]).length > FINAL);
}

/**
 * Replaces each Arabic letter with the form that its neighbours call for, where `has` allows it. Lam and alef become
 * one letter, in the place of the lam.
 */
export function withPresentationForms(graphemes: readonly string[], has: (codePoint: number) => boolean): string[] {
  const shown = [...graphemes];
  for (let at = 0; at < graphemes.length; at++) {
    const [grapheme, next] = [graphemes[at], graphemes[at + 1]];
    const joinsLast = areJoined(graphemes[at - 1], grapheme);
    const joinsNext = areJoined(grapheme, next) || areJoined(grapheme, grapheme.slice(1).match(/\u200d/)?.[0]);
    const ligature = joinsNext && next ? formsOf(grapheme[0] + next[0])[joinsLast ? FINAL : ISOLATED] : undefined;
    if (ligature && has(ligature)) {
      shown[at++] = String.fromCharCode(ligature) + grapheme.slice(1) + next.slice(1);
      shown[at] = '';
      continue;
    }
    const form = formsOf(grapheme[0])[joinsNext ? (joinsLast ? MEDIAL : INITIAL) : joinsLast ? FINAL : ISOLATED];
    if (form && has(form)) shown[at] = String.fromCharCode(form) + grapheme.slice(1);
  }
  return shown;
}
