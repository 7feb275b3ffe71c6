import { german } from 'blitkit/locales';
import { type LocaleOptions, useLocale } from 'blitkit/widgets';
import { GERMAN } from './german.ts';

export type Language = 'en' | 'de';
/** In English. One without a translation does not compile. */
export type Phrase = keyof typeof GERMAN;

interface Translation {
  readonly name: string;
  readonly locale: LocaleOptions;
  translate(text: string): string;
}

export const LANGUAGES: Readonly<Record<Language, Translation>> = {
  en: { name: 'English', locale: { tag: 'en-GB' }, translate: (text) => text },
  de: { name: 'Deutsch', locale: german, translate: (text) => GERMAN[text as Phrase] ?? text },
};

export function useLanguage(): Language {
  return useLocale().tag.split('-')[0] === 'de' ? 'de' : 'en';
}

export function useTranslate(): (phrase: Phrase) => string {
  return LANGUAGES[useLanguage()].translate;
}
