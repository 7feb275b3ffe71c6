import { BlitkitError, checkProp, describeValue, oneOf, requireProp, TEXT, type ValueRule } from '@blitkit/core';
import { type Context, createContext, type ReactNode, use, useMemo } from 'react';
import { type DateFormats, dateFormats } from './dates.ts';
import { KEYBOARD_OF_LANGUAGE, type KeyboardLayout, type KeyboardName, keyboards } from './keyboards.ts';
import { type NumberFormats, numberFormats, PLAIN_ENGLISH } from './numbers.ts';
import { ENGLISH, type Words } from './words.ts';

export { DECIMALS } from './numbers.ts';

/** A language, and what to replace for it. */
export interface LocaleOptions {
  /** A BCP 47 tag such as `de-CH`, which decides how numbers and dates are written. */
  readonly tag: string;
  /** Those left out stay English. */
  readonly words?: Partial<Words>;
  /** Default: by the tag's language. */
  readonly keyboard?: KeyboardName | KeyboardLayout;
  /** `rtl` mirrors the layout. Default: by the tag's script. */
  readonly direction?: 'ltr' | 'rtl';
  /** An IANA name, such as `Europe/Berlin`. Default: the computer's. */
  readonly timeZone?: string;
}

/** A locale with words of its own. Spread it to change something: `{ ...german, tag: 'de-CH' }`. */
export interface Language extends LocaleOptions {
  readonly words: Readonly<Words>;
}

/** A language's words, keyboard and numbers. */
export interface Locale extends LocaleOptions, NumberFormats {
  readonly words: Readonly<Words>;
  readonly keyboard: KeyboardLayout;
}

/** The language in force, with nothing left out. */
export interface ResolvedLocale extends Locale, DateFormats {
  readonly words: Readonly<Required<Words>>;
  readonly direction: 'ltr' | 'rtl';
  readonly timeZone: string;
}

const DIRECTIONS: ValueRule = oneOf(['ltr', 'rtl']);
const RIGHT_TO_LEFT_SCRIPTS: readonly unknown[] = ['Arab', 'Hebr', 'Thaa', 'Syrc', 'Nkoo', 'Adlm', 'Rohg'];

function parseTag(tag: string): { language: string; script?: string } {
  if (PLAIN_ENGLISH.includes(tag)) return { language: 'en' };
  try {
    const parsed = new Intl.Locale(tag);
    return { language: parsed.language, script: parsed.maximize().script };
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

export function resolveLocale(given: string | LocaleOptions = 'en'): ResolvedLocale {
  const options: LocaleOptions = typeof given === 'object' && given ? given : { tag: given };
  const { tag, words = {}, keyboard, direction, timeZone } = options;
  const { language, script } = parseTag(tag);
  for (const [name, word] of Object.entries(words)) {
    if (!Object.hasOwn(ENGLISH, name)) requireProp("a word's name", name, oneOf(Object.keys(ENGLISH)));
    requireProp(`words.${name}`, word, TEXT);
  }
  checkProp("the locale's direction", direction, DIRECTIONS);
  // Added to the dates' object, since a spread would call its getters.
  return Object.assign(dateFormats(tag, timeZone), numberFormats(tag), {
    tag,
    words: { ...ENGLISH, ...words },
    keyboard: keyboardOf(keyboard ?? KEYBOARD_OF_LANGUAGE[language] ?? 'qwerty'),
    direction: direction ?? (RIGHT_TO_LEFT_SCRIPTS.includes(script) ? 'rtl' : 'ltr'),
  });
}

export const LocaleContext: Context<ResolvedLocale | undefined> = createContext<ResolvedLocale | undefined>(undefined);

/** The locale in force. */
export function useLocale(): ResolvedLocale {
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
