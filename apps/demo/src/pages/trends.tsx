import { Box, Button, Icon, Trend, type TrendSeries } from 'blitkit/widgets';
import { type ReactNode, useState } from 'react';
import { timeOfDay, useTexts } from '../language/languages.ts';
import { WELL_DEPTH } from '../plant/signals.ts';
import { useStation, useStationState } from '../station/station-context.tsx';
import { useShape } from '../use-shape.ts';
import { Card, GAP } from './card.tsx';

const SPANS = { '2 min': 120_000, '15 min': 900_000, '1 h': 3_600_000 };

export function Trends(): ReactNode {
  const texts = useTexts();
  const { narrow, upright } = useShape();
  const button = { flex: 1, minHeight: upright ? 40 : 0, font: narrow && upright ? 'small' : 'strong' };
  const { history } = useStation();
  const alarmHigh = useStationState((state) => state.report.settings.alarmLevel);
  const [span, setSpan] = useState(SPANS['15 min']);
  const [pausedAt, setPausedAt] = useState<number>();
  const paused = pausedAt !== undefined;
  const series: TrendSeries[] = [
    { key: 'level', label: texts.level, unit: 'm', decimals: 2 },
    { key: 'inflow', label: texts.inShort, unit: 'l/s', decimals: 0, axis: 'right' },
    { key: 'outflow', label: texts.outShort, unit: 'l/s', decimals: 0, axis: 'right' },
  ];
  return (
    <Box flexDirection={upright ? 'column' : 'row'} flex={1} padding={GAP} gap={GAP}>
      <Card flex={1} paddingX={8} paddingTop={6} paddingBottom={4}>
        <Trend
          history={history}
          series={series}
          showValues={!narrow}
          span={span}
          end={pausedAt}
          formatTime={(time) => timeOfDay(time, span < SPANS['15 min'])}
          min={0}
          max={WELL_DEPTH}
          rightMin={0}
          rightMax={200}
          limits={{ alarmHigh }}
        />
      </Card>
      <Box flexDirection={upright ? 'row' : 'column'} width={upright ? undefined : 68} gap={GAP}>
        {Object.entries(SPANS).map(([label, length]) => (
          <Button
            key={label}
            {...button}
            tone={length === span ? 'primary' : 'default'}
            onPress={() => setSpan(length)}
          >
            {label}
          </Button>
        ))}
        <Button
          name={texts.pause}
          value={paused}
          {...button}
          tone={paused ? 'primary' : 'default'}
          onPress={() => setPausedAt(paused ? undefined : history.time)}
        >
          <Icon name={paused ? 'play' : 'pause'} />
        </Button>
      </Box>
    </Box>
  );
}
