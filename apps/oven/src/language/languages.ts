import * as locales from 'blitkit/locales';
import { type LocaleOptions, useStore } from 'blitkit/widgets';
import { IntlMessageFormat } from 'intl-messageformat';
import { type Preferences, preferences } from '../oven/plant.ts';
import { arabic } from './arabic.ts';
import { chinese } from './chinese.ts';
import { german, type Message } from './german.ts';

export type { Message };

/** Gives a message in the operator's language, with its values filled in. */
type Text = (message: Message, values?: Readonly<Record<string, string | number>>) => string;

interface Language {
  /** In itself, so that anybody can find their own. */
  readonly name: string;
  readonly locale: LocaleOptions;
  /** For the labels of tags, alarms and roles. */
  translate(english: string): string | undefined;
  readonly text: Text;
}

function language(name: string, locale: LocaleOptions, messages: Readonly<Record<string, string>> = {}): Language {
  const text: Text = (message, values) => {
    const pattern = messages[message] ?? message;
    return values ? String(new IntlMessageFormat(pattern, locale.tag).format(values)) : pattern;
  };
  return { name, locale, translate: (english) => messages[english], text };
}

export const LANGUAGES: Readonly<Record<Preferences['language'], Language>> = {
  en: language('English', { tag: 'en-GB' }),
  de: language('Deutsch', locales.german, german),
  zh: language('中文', locales.chinese, chinese),
  ar: language('العربية', locales.arabic, arabic),
};

export function useText(): Text {
  return LANGUAGES[useStore(preferences, (chosen) => chosen.language)].text;
}
