import { Button, Column, Label, Lamp, Readout, Row, useHoldToRun, useTag } from 'blitkit/widgets';
import type { ReactNode } from 'react';
import { useTranslate } from '../language/languages.ts';
import { PUMP_MODE, type PUMPS } from '../station/tags.ts';
import { useShape } from '../use-shape.ts';
import { Card } from './card.tsx';

/** A pump's state, and the button that runs it for as long as it is held. */
export function PumpCard(pump: (typeof PUMPS)[number]): ReactNode {
  const t = useTranslate();
  const { narrow, upright } = useShape();
  const { label: name, value, text, quality } = useTag(pump.mode);
  const mode = quality === 'good' ? value : undefined;
  const [running, manual, tripped] = [
    mode === PUMP_MODE.running,
    mode === PUMP_MODE.manual,
    mode === PUMP_MODE.tripped,
  ];
  // `holdToRun` would write into the button why it is blocked. The card says so already, and has no room.
  const { blocked, error, ...hold } = useHoldToRun(pump.jog);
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
      <Lamp
        size={small ? 12 : 20}
        value={mode === undefined ? null : mode !== PUMP_MODE.standby}
        tone={tripped ? 'danger' : manual ? 'info' : 'ok'}
        blink={tripped}
      />
      <Column flex={1} gap={1}>
        <Label font="strong">{name}</Label>
        <Row gap={6}>
          <Label font="small" color={tripped ? 'danger' : 'textMuted'}>
            {mode === undefined ? t('Unknown') : text}
          </Label>
          <Readout tag={pump.current} showLabel={false} hidden={!(running || manual) || small} font="small" />
        </Row>
      </Column>
      <Button
        width={small ? 52 : 64}
        font="small"
        disabled={Boolean(blocked) || tripped || running}
        commitStatus={error ? 'failed' : undefined}
        {...hold}
      >
        {t('Hold\nto run')}
      </Button>
    </Card>
  );
}
