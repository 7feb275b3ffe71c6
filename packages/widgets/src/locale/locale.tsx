import { BlitkitError, describeValue, oneOf, requireProp, TEXT, type ValueRule, WHOLE } from '@blitkit/core';
import { type Context, createContext, type ReactNode, use, useMemo } from 'react';
import { KEYBOARD_OF_LANGUAGE, type KeyboardLayout, type KeyboardName, keyboards } from './keyboards.ts';
import { ENGLISH, type Words } from './words.ts';

/** A language, and what to replace for it. */
export interface LocaleOptions {
  /** A BCP 47 tag such as `de-CH`, which decides how numbers are written. */
  readonly tag: string;
  /** Those left out stay English. */
  readonly words?: Partial<Words>;
  /** Default: by the tag's language. */
  readonly keyboard?: KeyboardName | KeyboardLayout;
}

/** The language in force. */
export interface Locale extends LocaleOptions {
  readonly words: Readonly<Words>;
  readonly keyboard: KeyboardLayout;
  /** `.` or `,`. */
  readonly decimalSign: string;
  /** With exactly `decimals` places, or else up to six. Thousands are grouped only on request. */
  formatNumber(value: number, decimals?: number, grouped?: boolean): string;
  /** Reads an ungrouped number. `undefined` if the text is not one. */
  parseNumber(text: string): number | undefined;
}

export const DECIMALS: ValueRule = {
  expected: 'a whole number from 0 to 20',
  accepts: (n) => WHOLE.accepts(n) && Number(n) <= 20,
};

function languageOf(tag: string): string {
  try {
    return new Intl.Locale(tag).language;
  } catch {
    throw new BlitkitError(`locale cannot be ${describeValue(tag)}; use a language tag such as "en" or "de-CH"`);
  }
}

function keyboardOf(keyboard: KeyboardName | KeyboardLayout): KeyboardLayout {
  if (typeof keyboard !== 'object') {
    requireProp("the locale's keyboard", keyboard, oneOf(Object.keys(keyboards)));
    return keyboards[keyboard];
  }
  const isPage = (page: unknown): boolean => Array.isArray(page) && page.length > 0 && page.every(TEXT.accepts);
  if (
    Array.isArray(keyboard.letters) &&
    keyboard.letters.length > 0 &&
    [...keyboard.letters, keyboard.symbols].every(isPage)
  )
    return keyboard;
  throw new BlitkitError(
    "a keyboard layout needs pages of rows, such as { letters: [['abc', 'def', 'ghi']], symbols: ['123', '456', '789'] }",
  );
}

export function resolveLocale(given: string | LocaleOptions = 'en'): Locale {
  const { tag, words = {}, keyboard }: LocaleOptions = typeof given === 'object' && given ? given : { tag: given };
  const language = languageOf(tag);
  for (const [name, word] of Object.entries(words)) {
    requireProp("a word's name", name, oneOf(Object.keys(ENGLISH)));
    requireProp(`words.${name}`, word, TEXT);
  }
  const formats = new Map<string, Intl.NumberFormat>();
  const formatNumber = (value: number, decimals?: number, grouped = false): string => {
    const key = `${decimals} ${grouped}`;
    let format = formats.get(key);
    if (!format) {
      requireProp('decimals', decimals ?? 0, DECIMALS);
      const digits = { minimumFractionDigits: decimals ?? 0, maximumFractionDigits: decimals ?? 6 };
      format = new Intl.NumberFormat(tag, {
        ...digits,
        useGrouping: grouped,
        numberingSystem: 'latn',
        signDisplay: 'negative',
      });
      formats.set(key, format);
    }
    // Bitmap fonts have none of the typographer's minus, spaces and direction marks.
    return format
      .format(value)
      .replace('−', '-')
      .replace('’', "'")
      .replace(/\s/g, ' ')
      .replace(/\p{Cf}/gu, '');
  };
  const decimalSign = formatNumber(0.5).slice(1, -1);
  return {
    tag,
    words: { ...ENGLISH, ...words },
    keyboard: keyboardOf(keyboard ?? KEYBOARD_OF_LANGUAGE[language] ?? 'qwerty'),
    decimalSign,
    formatNumber,
    parseNumber(text: string): number | undefined {
      // In German `1.000` is a thousand, so the other sign is refused rather than guessed at.
      if (decimalSign !== '.' && text.includes('.')) return undefined;
      const plain = text.trim().replace(decimalSign, '.');
      return /^[+-]?(\d+\.?\d*|\.\d+)$/.test(plain) ? Number(plain) + 0 : undefined;
    },
  };
}

export const LocaleContext: Context<Locale | undefined> = createContext<Locale | undefined>(undefined);

/** The locale in force. */
export function useLocale(): Locale {
  return use(LocaleContext) ?? resolveLocale();
}

/** The props of `LocaleProvider`. */
export interface LocaleProviderProps {
  locale: string | LocaleOptions;
  children?: ReactNode;
}

/** Sets the locale of everything inside it. */
export function LocaleProvider({ locale, children }: LocaleProviderProps): ReactNode {
  return <LocaleContext value={useMemo(() => resolveLocale(locale), [locale])}>{children}</LocaleContext>;
}
