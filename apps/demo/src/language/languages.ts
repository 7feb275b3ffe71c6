import { type LocaleOptions, useLocale } from 'blitkit/widgets';
import { ENGLISH, type Texts } from './english.ts';
import { GERMAN, GERMAN_WORDS } from './german.ts';

export type Language = 'en' | 'de';

export const LANGUAGES: Readonly<Record<Language, { name: string; locale: LocaleOptions; texts: Texts }>> = {
  en: { name: 'English', locale: { tag: 'en' }, texts: ENGLISH },
  de: { name: 'Deutsch', locale: { tag: 'de', words: GERMAN_WORDS }, texts: GERMAN },
};

export function useLanguage(): Language {
  return useLocale().tag.split('-')[0] === 'de' ? 'de' : 'en';
}

export function useTexts(): Texts {
  return LANGUAGES[useLanguage()].texts;
}

/** `08:30`, or `08:30:15`. */
export function timeOfDay(time: number, seconds = false): string {
  return new Date(time).toISOString().slice(11, seconds ? 19 : 16);
}
