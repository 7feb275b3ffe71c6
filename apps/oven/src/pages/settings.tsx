import { NumberField, ScrollView, SegmentedControl, Select, useStore } from 'blitkit/widgets';
import type { ReactNode } from 'react';
import { LANGUAGES, useText } from '../language/languages.ts';
import { type Preferences, preferences } from '../oven/plant.ts';
import { tags } from '../oven/tags.ts';

const LANGUAGE_NAMES = (['en', 'de', 'zh', 'ar'] as const).map((value) => ({ value, label: LANGUAGES[value].name }));

export function Settings(): ReactNode {
  const [text, chosen] = [useText(), useStore(preferences)];
  const bind = <Key extends keyof Preferences>(key: Key) => ({
    value: chosen[key],
    onChange: (value: Preferences[Key]): Promise<void> => preferences.set({ ...preferences.get(), [key]: value }),
  });
  const themes = [
    { value: 'dark', label: text('Dark') },
    { value: 'light', label: text('Light') },
    { value: 'grey', label: text('Grey') },
  ] as const;
  return (
    <ScrollView flex={1} gap={5} paddingX={4}>
      <Select label={text('Language')} options={LANGUAGE_NAMES} {...bind('language')} />
      <SegmentedControl label={text('Unit')} options={['°C', '°F'] as const} {...bind('unit')} />
      <Select label={text('Theme')} options={themes} {...bind('theme')} />
      <NumberField
        label={text('Screen saver')}
        unit={text('min')}
        min={1}
        max={120}
        decimals={0}
        {...bind('screenSaver')}
      />
      <NumberField tag={tags.tolerance} />
    </ScrollView>
  );
}
