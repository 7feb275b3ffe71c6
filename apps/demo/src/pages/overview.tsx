import { Box, Column, Gauge, type GaugeProps, ProgressBar, Readout, Row, useSize } from 'blitkit/widgets';
import type { ReactNode } from 'react';
import { useTexts } from '../language/languages.ts';
import { DRY_LEVEL, HIGH_INFLOW, type Report, WELL_DEPTH } from '../plant/signals.ts';
import { useStationState } from '../station/station-context.tsx';
import { useShape } from '../use-shape.ts';
import { Card, GAP } from './card.tsx';
import { PumpCard } from './pump-card.tsx';

const OUTFLOW = { unit: 'l/s', decimals: 0, max: 150, limits: { warningHigh: 125 } };
const PRESSURE = { unit: 'bar', decimals: 1, max: 8, limits: { warningHigh: 6, alarmHigh: 7 } };

export function Overview(): ReactNode {
  const texts = useTexts();
  const { narrow, upright } = useShape();
  const [report, stale] = useStationState((state) => [state.report, state.linkLost] as const);
  return (
    <Column flex={1} padding={GAP} gap={GAP}>
      <Box flex={1} flexDirection={upright ? 'column' : 'row'} gap={GAP}>
        <WellCard report={report} stale={stale} />
        <GaugeCards
          flex={upright ? 1.4 : 3}
          gauges={[
            { ...OUTFLOW, label: texts.outflow, value: report.outflow, stale },
            { ...PRESSURE, label: texts.pressure, value: report.pressure, stale },
          ]}
        />
      </Box>
      <Box flexDirection={upright && narrow ? 'column' : 'row'} gap={GAP}>
        {report.pumps.map((_, index) => (
          <PumpCard key={index} index={index} />
        ))}
      </Box>
    </Column>
  );
}

function WellCard({ report, stale }: { report: Report; stale: boolean }): ReactNode {
  const texts = useTexts();
  const { narrow, upright } = useShape();
  const [size, onLayout] = useSize();
  const { width, height } = size ?? { width: 0, height: 0 };
  const level = {
    value: report.level,
    stale,
    limits: { warningLow: DRY_LEVEL, alarmHigh: report.settings.alarmLevel },
  };
  const inflow = { value: report.inflow, stale, limits: { warningHigh: HIGH_INFLOW } };
  const small = narrow && !upright;
  return (
    <Card
      flex={upright ? 1 : 1.75}
      flexDirection="row"
      padding={small || height < 70 ? GAP : 10}
      gap={small ? 4 : 8}
      onLayout={onLayout}
    >
      <ProgressBar
        {...level}
        vertical
        thickness={small ? 8 : Math.max(28, Math.round(width / 3) - 34)}
        max={WELL_DEPTH}
        color="info"
      />
      <Column flex={1} justifyContent={height > 160 ? 'space-evenly' : 'space-between'}>
        <Readout
          {...level}
          label={texts.well}
          unit="m"
          decimals={2}
          font={small || height < 70 ? 'title' : 'readout'}
        />
        <Readout {...inflow} hidden={height < 90} label={texts.inflow} unit="l/s" decimals={0} font="title" />
      </Column>
    </Card>
  );
}

/** Gauges side by side, all of one size, and as large as their cards allow. */
function GaugeCards({ flex, gauges }: { flex: number; gauges: readonly GaugeProps[] }): ReactNode {
  const [size, onLayout] = useSize();
  const { width, height } = size ?? { width: 0, height: 0 };
  const cardWidth = (width + GAP) / gauges.length - GAP;
  const diameter = Math.max(48, Math.floor(Math.min(cardWidth - 12, (height - 24) / 0.75)));
  return (
    <Row flex={flex} gap={GAP} onLayout={onLayout}>
      {gauges.map((gauge, index) => (
        <Card key={index} flex={1} justifyContent="center">
          <Gauge {...gauge} size={diameter} />
        </Card>
      ))}
    </Row>
  );
}
