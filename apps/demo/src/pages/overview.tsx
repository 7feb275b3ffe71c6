import { Button, Column, Gauge, Label, Lamp, ProgressBar, Readout, Row } from 'blitkit/widgets';
import type { ReactNode } from 'react';
import { useTexts } from '../language/languages.ts';
import { DRY_LEVEL, HIGH_INFLOW, WELL_DEPTH } from '../plant/signals.ts';
import { useStation, useStationState } from '../station/station-context.tsx';
import { Card, GAP } from './card.tsx';

const GAUGE_SIZE = 120;

export function Overview(): ReactNode {
  const texts = useTexts();
  const [report, stale] = useStationState((state) => [state.report, state.linkLost] as const);
  const level = {
    value: report.level,
    stale,
    limits: { warningLow: DRY_LEVEL, alarmHigh: report.settings.alarmLevel },
  };
  const dial = { flex: 1, justifyContent: 'center' } as const;
  return (
    <Column flex={1} padding={GAP} gap={GAP}>
      <Row flex={1} gap={GAP}>
        <Card width={184} flexDirection="row" padding={10} gap={8}>
          <ProgressBar {...level} vertical thickness={28} max={WELL_DEPTH} color="info" />
          <Column flex={1} justifyContent="space-between">
            <Readout {...level} label={texts.well} unit="m" decimals={2} />
            <Readout
              value={report.inflow}
              stale={stale}
              label={texts.inflow}
              unit="l/s"
              decimals={0}
              font="title"
              limits={{ warningHigh: HIGH_INFLOW }}
            />
          </Column>
        </Card>
        <Card {...dial}>
          <Gauge
            value={report.outflow}
            stale={stale}
            size={GAUGE_SIZE}
            label={texts.outflow}
            unit="l/s"
            decimals={0}
            max={150}
            limits={{ warningHigh: 125 }}
          />
        </Card>
        <Card {...dial}>
          <Gauge
            value={report.pressure}
            stale={stale}
            size={GAUGE_SIZE}
            label={texts.pressure}
            unit="bar"
            decimals={1}
            max={8}
            limits={{ warningHigh: 6, alarmHigh: 7 }}
          />
        </Card>
      </Row>
      <Row gap={GAP}>
        {report.pumps.map((_, index) => (
          <Pump key={index} index={index} />
        ))}
      </Row>
    </Column>
  );
}

const LAMP_COLOR = { stopped: 'ok', running: 'ok', jogging: 'info', tripped: 'danger' } as const;

function Pump({ index }: { index: number }): ReactNode {
  const texts = useTexts();
  const station = useStation();
  const [{ mode, current }, stale] = useStationState((state) => [state.report.pumps[index], state.linkLost] as const);
  const name = `${texts.pump} ${index + 1}`;
  const turning = !stale && (mode === 'running' || mode === 'jogging');
  const tripped = !stale && mode === 'tripped';
  return (
    <Card
      role="group"
      name={name}
      flex={1}
      height={54}
      flexDirection="row"
      alignItems="center"
      paddingLeft={10}
      paddingRight={7}
      gap={10}
    >
      <Lamp size={20} on={stale ? null : mode !== 'stopped'} color={LAMP_COLOR[mode]} blink={tripped} />
      <Column flex={1} gap={1}>
        <Label font="strong">{name}</Label>
        <Row gap={6}>
          <Label font="small" color={tripped ? 'danger' : 'textMuted'}>
            {texts[stale ? 'unknown' : mode]}
          </Label>
          <Readout hidden={!turning} value={current} decimals={1} unit="A" font="small" />
        </Row>
      </Column>
      <Button
        width={64}
        font="small"
        disabled={stale || tripped || mode === 'running'}
        onPressIn={() => station.jog(index)}
        onPressOut={() => station.jog(undefined)}
      >
        {texts.holdToRun}
      </Button>
    </Card>
  );
}
