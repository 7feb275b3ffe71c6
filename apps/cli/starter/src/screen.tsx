import { Column, Frame, Lamp, Readout, Row, type RunOptions, Stepper, Switch } from 'blitkit/widgets';
import type { ReactElement } from 'react';
import { boiler } from './boiler.ts';

export const options: RunOptions = { theme: 'dark' };

export function Screen(): ReactElement {
  return (
    <Frame title="Boiler" flexGrow={1} padding={16} gap={16}>
      <Row justifyContent="space-between" alignItems="center">
        <Readout tag={boiler.temperature} />
        <Lamp tag={boiler.burning} />
      </Row>
      <Column gap={8}>
        <Stepper tag={boiler.setpoint} />
        <Switch tag={boiler.enabled} />
      </Column>
    </Frame>
  );
}
