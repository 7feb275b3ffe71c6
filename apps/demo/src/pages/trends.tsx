import { Box, Button, Icon, Trend, useObserved, useStore } from 'blitkit/widgets';
import { type ReactNode, useState } from 'react';
import { useTranslate } from '../language/languages.ts';
import { plant, preferences } from '../station/plant.ts';
import { tags } from '../station/tags.ts';
import { useShape } from '../use-shape.ts';
import { Card, GAP } from './card.tsx';

const SPANS = { '2 min': 120_000, '15 min': 900_000, '1 h': 3_600_000 };

export function Trends(): ReactNode {
  const t = useTranslate();
  const { narrow, upright } = useShape();
  const button = { flex: 1, minHeight: upright ? 40 : 0, font: narrow && upright ? 'small' : 'strong' };
  const alarmHigh = useObserved(tags.alarmLevel).value;
  const span = useStore(preferences, (state) => state.trendSpan);
  // A pause ends on leaving, so that nobody comes back to an old picture.
  const [pausedAt, setPausedAt] = useState<number>();
  const paused = pausedAt !== undefined;
  const series = [
    { tag: tags.level, label: t('Level') },
    { tag: tags.inflow, label: t('In'), axis: 'right' },
    { tag: tags.outflow, label: t('Out'), axis: 'right' },
  ] as const;
  return (
    <Box flexDirection={upright ? 'column' : 'row'} flex={1} padding={GAP} gap={GAP}>
      <Card flex={1} paddingX={8} paddingTop={6} paddingBottom={4}>
        <Trend series={series} showValues={!narrow} span={span} end={pausedAt} rightMax={200} limits={{ alarmHigh }} />
      </Card>
      <Box flexDirection={upright ? 'row' : 'column'} width={upright ? undefined : 68} gap={GAP}>
        {Object.entries(SPANS).map(([label, length]) => (
          <Button
            key={label}
            value={length === span}
            {...button}
            tone={length === span ? 'primary' : 'default'}
            onPress={() => preferences.set({ ...preferences.get(), trendSpan: length })}
          >
            {label}
          </Button>
        ))}
        <Button
          name={t('Pause')}
          value={paused}
          {...button}
          tone={paused ? 'primary' : 'default'}
          onPress={() => setPausedAt(paused ? undefined : plant.history.time)}
        >
          <Icon name={paused ? 'play' : 'pause'} />
        </Button>
      </Box>
    </Box>
  );
}
