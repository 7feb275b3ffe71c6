import {
  Frame,
  Label,
  LogInButton,
  Row,
  ScrollView,
  Select,
  Switch,
  useSimulation,
  useStore,
  useTag,
  useTheme,
} from 'blitkit/widgets';
import type { ReactNode } from 'react';
import { LANGUAGES, useLanguage, useTranslate } from '../language/languages.ts';
import { INITIAL_PIN, type Preferences, preferences } from '../station/plant.ts';
import { tags } from '../station/tags.ts';
import { GAP } from './card.tsx';
import { LevelSettings } from './level-settings.tsx';
import { Setting } from './setting.tsx';

const choose = (choice: Partial<Preferences>): Promise<void> => preferences.set({ ...preferences.get(), ...choice });

export function Settings(): ReactNode {
  const t = useTranslate();
  const simulation = useSimulation();
  const simulatedController = useTag(tags.storm).quality !== 'bad';
  return (
    <ScrollView flex={1} padding={GAP} gap={GAP}>
      <Frame title={t('Level control')} gap={GAP}>
        <Row alignItems="center" justifyContent="flex-end" gap={GAP}>
          <Label hidden={!simulation} flex={1} font="small" color="textMuted">{`PIN ${INITIAL_PIN}`}</Label>
          <LogInButton />
        </Row>
        <LevelSettings />
      </Frame>
      <DisplaySettings />
      <Frame title={t('Simulation')} hidden={!simulatedController}>
        <Switch tag={tags.storm} />
        <Switch tag={tags.blockage} />
        {simulation && (
          <Switch
            label={t('Cut the link')}
            value={!simulation.connected}
            onChange={(cut) => simulation.setConnected(!cut)}
          />
        )}
      </Frame>
    </ScrollView>
  );
}

function DisplaySettings(): ReactNode {
  const t = useTranslate();
  const { name: themeName } = useTheme();
  const languages = (['en', 'de'] as const).map((value) => ({ value, label: LANGUAGES[value].name }));
  const themes = [
    { value: 'dark', label: t('Dark') },
    { value: 'light', label: t('Light') },
    { value: 'retro', label: t('Retro') },
  ] as const;
  const units = [
    { value: 'metric', label: t('Metric') },
    { value: 'us', label: t('US') },
  ] as const;
  return (
    <Frame title={t('Display')} gap={GAP}>
      <Setting label={t('Language')}>
        <Select value={useLanguage()} options={languages} onChange={(language) => choose({ language })} />
      </Setting>
      <Setting label={t('Theme')}>
        <Select
          value={themes.find(({ value }) => value === themeName)?.value}
          options={themes}
          onChange={(theme) => choose({ theme })}
        />
      </Setting>
      <Setting label={t('Units')}>
        <Select
          value={useStore(preferences, (state) => state.units)}
          options={units}
          onChange={(chosen) => choose({ units: chosen })}
        />
      </Setting>
    </Frame>
  );
}
