import { AlarmBanner, Box, Icon, Label, type RunOptions, Tab, type TabProps, Tabs, useObserved } from 'blitkit/widgets';
import { type ReactNode, useState } from 'react';
import { HEADER_HEIGHT, Header } from './header.tsx';
import { type Phrase, useTranslate } from './language/languages.ts';
import { Alarms } from './pages/alarms.tsx';
import { Overview } from './pages/overview.tsx';
import { Settings } from './pages/settings.tsx';
import { Trends } from './pages/trends.tsx';
import { PreferencesProvider } from './preferences-provider.tsx';
import { plant } from './station/plant.ts';
import { useShape } from './use-shape.ts';

export interface PanelProps {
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

/** The operator panel of a small pump station. It is the same whatever feeds its tags. */
export function Panel(props: PanelProps): ReactNode {
  return (
    <PreferencesProvider>
      <Header />
      <Pages {...props} />
      <AlarmBanner height={HEADER_HEIGHT} />
    </PreferencesProvider>
  );
}

function Pages({ page: firstPage = 'overview' }: PanelProps): ReactNode {
  const [page, setPage] = useState(firstPage);
  const t = useTranslate();
  const { narrow } = useShape();
  const tab = (id: typeof page, title: Phrase): TabProps => ({ id, title: narrow ? '' : t(title) });
  return (
    <Tabs placement="bottom" value={page} onChange={setPage} unmountInactive>
      <Tab {...tab('overview', 'Overview')} icon={<Icon name="gauge" />}>
        <Overview />
      </Tab>
      <Tab {...tab('trends', 'Trends')} icon={<Icon name="chart-line" />}>
        <Trends />
      </Tab>
      <Tab {...tab('alarms', 'Alarms')} icon={<Bell />}>
        <Alarms />
      </Tab>
      <Tab {...tab('settings', 'Settings')} icon={<Icon name="cog" />}>
        <Settings />
      </Tab>
    </Tabs>
  );
}

/** Keeps an active alarm in sight after it has been acknowledged. */
function Bell(): ReactNode {
  const active = useObserved(plant.alarms).list.filter(
    ({ state }) => state === 'acknowledged' || state === 'unacknowledged',
  );
  if (active.length === 0) return <Icon name="bell" />;
  return <Icon name="bell-ring" color={active.some(({ priority }) => priority === 'high') ? 'danger' : 'warning'} />;
}
