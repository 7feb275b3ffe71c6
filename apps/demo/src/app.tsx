import {
  Box,
  Icon,
  Label,
  LocaleProvider,
  type RunOptions,
  Tab,
  type TabProps,
  Tabs,
  type ThemeName,
  ThemeProvider,
  useTheme,
} from 'blitkit/widgets';
import { type ReactNode, useState } from 'react';
import { AlarmBanner } from './alarm-banner.tsx';
import { Header } from './header.tsx';
import { LANGUAGES, type Language, useLanguage } from './language/languages.ts';
import { AlarmList } from './pages/alarm-list.tsx';
import { Overview } from './pages/overview.tsx';
import { SettingsPage } from './pages/settings.tsx';
import { Trends } from './pages/trends.tsx';
import { SEVERITY } from './station/alarms.ts';
import { StationProvider, type StationProviderProps, useStationState } from './station/station-context.tsx';
import { useShape } from './use-shape.ts';

export interface PumpStationProps extends Omit<StationProviderProps, 'children'> {
  /** The page to open at. */
  page?: 'overview' | 'trends' | 'alarms' | 'settings';
}

export const options: RunOptions = {
  // The chip would otherwise go on showing the last values as if they were live.
  exitScreen: (
    <Box flex={1} alignItems="center" justifyContent="center" gap={8}>
      <Icon name="power" size={48} color="textMuted" />
      <Label color="textMuted">Panel stopped</Label>
    </Box>
  ),
};

/** The operator panel of a small pump station. It starts in the theme and language that it is run with. */
export default function PumpStation({ page: firstPage = 'overview', ...station }: PumpStationProps): ReactNode {
  const [page, setPage] = useState(firstPage);
  const [theme, setTheme] = useState<ThemeName>();
  const [language, setLanguage] = useState<Language>();
  const [givenTheme, givenLanguage] = [useTheme(), useLanguage()];
  const { locale, texts } = LANGUAGES[language ?? givenLanguage];
  const { narrow } = useShape();
  const tab = (id: typeof page): TabProps => ({ id, title: narrow ? '' : texts[id] });
  return (
    <StationProvider {...station}>
      <ThemeProvider theme={theme ?? givenTheme}>
        <LocaleProvider locale={locale}>
          <Header />
          <Tabs placement="bottom" value={page} onChange={setPage} unmountInactive>
            <Tab {...tab('overview')} icon={<Icon name="gauge" />}>
              <Overview />
            </Tab>
            <Tab {...tab('trends')} icon={<Icon name="chart-line" />}>
              <Trends />
            </Tab>
            <Tab {...tab('alarms')} icon={<Bell />}>
              <AlarmList />
            </Tab>
            <Tab {...tab('settings')} icon={<Icon name="cog" />}>
              <SettingsPage onLanguage={setLanguage} onTheme={setTheme} />
            </Tab>
          </Tabs>
          <AlarmBanner />
        </LocaleProvider>
      </ThemeProvider>
    </StationProvider>
  );
}

/** Keeps an active alarm in sight after it has been acknowledged. */
function Bell(): ReactNode {
  const tones = useStationState(({ alarms }) => alarms.flatMap(({ active, kind }) => (active ? [SEVERITY[kind]] : [])));
  const worst = tones.includes('danger') ? 'danger' : tones.at(0);
  return <Icon name={worst ? 'bell-ring' : 'bell'} color={worst} />;
}
