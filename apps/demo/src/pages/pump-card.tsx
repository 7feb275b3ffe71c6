import { Button, Column, Label, Lamp, Readout, Row } from 'blitkit/widgets';
import type { ReactNode } from 'react';
import { useTexts } from '../language/languages.ts';
import { useStation, useStationState } from '../station/station-context.tsx';
import { useShape } from '../use-shape.ts';
import { Card } from './card.tsx';

const LAMP_COLOR = { stopped: 'ok', running: 'ok', jogging: 'info', tripped: 'danger' } as const;

/** A pump's state, and the button that runs it for as long as it is held. */
export function PumpCard({ index }: { index: number }): ReactNode {
  const texts = useTexts();
  const station = useStation();
  const { narrow, upright } = useShape();
  const [{ mode, current }, stale] = useStationState((state) => [state.report.pumps[index], state.linkLost] as const);
  const name = `${texts.pump} ${index + 1}`;
  const turning = !stale && (mode === 'running' || mode === 'jogging');
  const tripped = !stale && mode === 'tripped';
  const small = narrow && !upright;
  const space = small ? 5 : 10;
  return (
    <Card
      role="group"
      name={name}
      flex={narrow && upright ? undefined : 1}
      height={narrow ? 48 : 54}
      flexDirection="row"
      alignItems="center"
      paddingLeft={space}
      paddingRight={narrow ? 4 : 7}
      gap={space}
    >
      <Lamp size={small ? 12 : 20} on={stale ? null : mode !== 'stopped'} color={LAMP_COLOR[mode]} blink={tripped} />
      <Column flex={1} gap={1}>
        <Label font="strong">{name}</Label>
        <Row gap={6}>
          <Label font="small" color={tripped ? 'danger' : 'textMuted'}>
            {texts[stale ? 'unknown' : mode]}
          </Label>
          <Readout hidden={!turning || small} value={current} decimals={1} unit="A" font="small" />
        </Row>
      </Column>
      <Button
        width={small ? 52 : 64}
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
