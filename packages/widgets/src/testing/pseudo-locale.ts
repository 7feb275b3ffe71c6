import { checkProp, NOT_NEGATIVE } from '@blitkit/core';
import type { Language } from '../locale/locale.tsx';
import { ENGLISH } from '../locale/words.ts';

/** How a pseudo-locale differs from English. */
export interface PseudoLocaleOptions {
  /** How much longer text gets, as a share of its letters. Default 0.4. */
  readonly growth?: number;
  /** `rtl` mirrors the layout too. */
  readonly direction?: 'ltr' | 'rtl';
}

// All in Latin-1, so that a bitmap font can show them.
const [PLAIN, ACCENTED] = ['aceinouyACEINOUY', 'áçéîñöüýÅÇÉÎÑÖÜÝ'];
const PLACEHOLDER = /(\{[^{}]*\})/;
const VOWELS = /[aeiouy]/gi;

function lengthen(word: string, growth: number): string {
  let missing = Math.round(word.length * growth);
  let vowelsLeft = word.match(VOWELS)?.length ?? 0;
  return word.replace(VOWELS, (vowel) => {
    const more = Math.ceil(missing / vowelsLeft--);
    missing -= more;
    return vowel + vowel.toLowerCase().repeat(more);
  });
}

/**
 * English as a translation might be: `Start {name}` becomes `[Stááárt {name}]`. Words grow, since long words are what
 * breaks a layout, and the brackets show where text was cut or pieced together.
 */
export function pseudoTranslate(text: string, { growth = 0.4 }: PseudoLocaleOptions = {}): string {
  checkProp('growth', growth, NOT_NEGATIVE);
  const translate = (part: string): string =>
    part.replace(/[a-z]+/gi, (word) =>
      Array.from(lengthen(word, growth), (letter) => ACCENTED[PLAIN.indexOf(letter)] ?? letter).join(''),
    );
  const parts = text.split(PLACEHOLDER).map((part, at) => (at % 2 === 1 ? part : translate(part)));
  return text === '' ? text : `[${parts.join('')}]`;
}

/** Signs on keys and units, which translations do not lengthen. */
const SIGNS = /^(letters|symbols|clearKey|\w+Unit|age(Seconds|Minutes|Hours))$/;

/** A locale whose built-in words have been through `pseudoTranslate`. Text that stays plain was not translated. */
export function pseudoLocale(options: PseudoLocaleOptions = {}): Language {
  const translated = Object.entries(ENGLISH).map(([name, word]) => [
    name,
    SIGNS.test(name) ? word : pseudoTranslate(word, options),
  ]);
  return { tag: 'en-XA', words: { ...ENGLISH, ...Object.fromEntries(translated) }, direction: options.direction };
}
