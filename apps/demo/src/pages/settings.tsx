import { Frame, ScrollView, Select, Switch, type ThemeName, useTheme } from 'blitkit/widgets';
import type { ReactNode } from 'react';
import { LANGUAGES, type Language, useLanguage, useTexts } from '../language/languages.ts';
import { useStation, useStationState } from '../station/station-context.tsx';
import { GAP } from './card.tsx';
import { LevelSettings } from './level-settings.tsx';

interface SettingsPageProps {
  onLanguage(language: Language): void;
  onTheme(theme: ThemeName): void;
}

const THEMES: readonly ThemeName[] = ['dark', 'light', 'retro'];

export function SettingsPage({ onLanguage, onTheme }: SettingsPageProps): ReactNode {
  const texts = useTexts();
  const station = useStation();
  const scenario = useStationState((state) => state.scenario);
  const { name: themeName } = useTheme();
  const languages = (['en', 'de'] as const).map((value) => ({ value, label: LANGUAGES[value].name }));
  return (
    <ScrollView flex={1} padding={GAP} gap={GAP}>
      <Frame title={texts.levelControl} gap={GAP}>
        <LevelSettings />
      </Frame>
      <Frame title={texts.display} gap={GAP}>
        <Select label={texts.language} value={useLanguage()} options={languages} onChange={onLanguage} />
        <Select
          label={texts.theme}
          value={THEMES.find((name) => name === themeName)}
          options={THEMES.map((value) => ({ value, label: texts[value] }))}
          onChange={onTheme}
        />
      </Frame>
      <Frame title={texts.simulation}>
        {(['storm', 'blockage', 'cableCut'] as const).map((name) => (
          <Switch
            key={name}
            label={texts[name]}
            value={scenario[name]}
            onChange={(on) => station.simulate({ [name]: on })}
          />
        ))}
      </Frame>
    </ScrollView>
  );
}
