// biome-ignore-all format: it is laid out to be read in the manual
import { Button, createStore, Frame, Label, Row, useStore } from 'blitkit/widgets';

const store = createStore({ setpoint: 21 });

export default function Thermostat() {
  const setpoint = useStore(store, (state) => state.setpoint);
  return (
    <Frame title="Living room" padding={8} gap={8}>
      <Label>{setpoint} °C</Label>
      <Row gap={8}>
        <Button onPress={() => store.update((draft) => { draft.setpoint -= 1; })}>Cooler</Button>
        <Button onPress={() => store.update((draft) => { draft.setpoint += 1; })}>Warmer</Button>
      </Row>
    </Frame>
  );
}
