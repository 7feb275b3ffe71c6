import {
  Column,
  createStore,
  Frame,
  Label,
  Lamp,
  Readout,
  Row,
  type RunOptions,
  Stepper,
  Switch,
  useStore,
} from 'blitkit/widgets';
import type { ReactElement } from 'react';

export interface Boiler {
  temperature: number;
  setpoint: number;
  enabled: boolean;
}

/** The machine, as the screen knows it. Call `boiler.update` from wherever its readings arrive. */
export const boiler = createStore<Boiler>({ temperature: 58.4, setpoint: 65, enabled: false });

export const options: RunOptions = {
  theme: 'dark',
  // The chip goes on showing its last frame, so leave one that does not look live.
  exitScreen: (
    <Label flexGrow={1} align="center" verticalAlign="middle">
      Stopped
    </Label>
  ),
};

export default function App(): ReactElement {
  const { temperature, setpoint, enabled } = useStore(boiler);
  const change = (changes: Partial<Boiler>): void => boiler.update((draft) => void Object.assign(draft, changes));
  return (
    <Frame title="Boiler" flexGrow={1} padding={16} gap={16}>
      <Row justifyContent="space-between" alignItems="center">
        <Readout label="Flow temperature" value={temperature} decimals={1} unit="°C" />
        <Lamp label="Burner" on={enabled && temperature < setpoint} />
      </Row>
      <Column gap={8}>
        <Stepper
          label="Setpoint"
          value={setpoint}
          min={40}
          max={80}
          unit="°C"
          onChange={(value) => change({ setpoint: value })}
        />
        <Switch label="Heating" value={enabled} onChange={(value) => change({ enabled: value })} />
      </Column>
    </Frame>
  );
}
