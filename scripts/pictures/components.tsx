import type { Picture } from 'blitkit/driver';
import { writePng } from 'blitkit/driver/node';
import { render, type TestScreen } from 'blitkit/testing';
import {
  type BuiltInThemeName,
  Button,
  Checkbox,
  Column,
  DateField,
  Dialog,
  Divider,
  DurationField,
  Frame,
  Label,
  NumberField,
  Overlay,
  RadioGroup,
  Row,
  ScrollView,
  SegmentedControl,
  Select,
  Slider,
  Stepper,
  Switch,
  Tab,
  Tabs,
  TextField,
  TimeField,
  Toast,
} from 'blitkit/widgets';
import type { ReactNode } from 'react';

const GAP = 8;
const nothing = (): void => {};

const layout = (
  <Tabs>
    <Tab title="Frames" flexDirection="row" padding={8} gap={8}>
      <Column flex={1} gap={8}>
        {(['single', 'double', 'heavy', 'rounded'] as const).map((border) => (
          <Frame key={border} border={border} borderColor="outline" flex={1} justifyContent="center">
            <Label>{border}</Label>
          </Frame>
        ))}
      </Column>
      <Frame title="Labels" flex={2}>
        <ScrollView gap={6}>
          <Label font="readout">23.5 °C</Label>
          <Label font="title">Πίεση, Давление</Label>
          <Divider />
          <Label>Close the inlet valve before you open the filter housing.</Label>
          <Label wrap={false} color="textMuted">
            One line that is too long for its frame gets an ellipsis.
          </Label>
          {['Check the seal', 'Rinse the mesh', 'Bleed the pump'].map((step) => (
            <Label key={step}>{step}</Label>
          ))}
        </ScrollView>
      </Frame>
    </Tab>
    <Tab title="Trends" />
    <Tab title="Service" disabled />
  </Tabs>
);

const buttons = (
  <Column padding={12} gap={8}>
    <Row gap={8}>
      <Button>Default</Button>
      <Button tone="primary">Start</Button>
      <Button tone="danger">Stop</Button>
      <Button disabled>Disabled</Button>
    </Row>
    <Row gap={16}>
      <RadioGroup
        flex={1}
        label="Mode"
        value="Auto"
        options={['Off', 'Auto', 'Manual', { value: 'Service', disabled: true }]}
      />
      <Frame flex={2} title="Options">
        <Switch label="Frost protection" value />
        <Switch label="Night mode" value={false} />
        <Checkbox label="Log every start" value />
        <Checkbox label="Sound the horn" value={false} />
      </Frame>
    </Row>
  </Column>
);

const fields = (
  <Column paddingX={12} paddingY={4} gap={4}>
    <Slider label="Speed" value={40} unit="%" />
    <Stepper label="Start delay" value={2.5} step={0.5} unit="s" onChange={() => new Promise(nothing)} />
    <NumberField label="Pressure" value={4.2} min={0.5} max={10} decimals={1} unit="bar" />
    <Select label="Duty pump" value="Pump 2" options={['Pump 1', 'Pump 2', 'Alternate']} />
    <TextField label="Name" value="North well" />
    <Switch label="Heater" value={false} onChange={() => Promise.reject(new Error('The controller did not answer'))} />
  </Column>
);

const times = (
  <Column padding={12} gap={8}>
    <DateField label="Next service" value={new Date(2025, 2, 14, 12).getTime()} />
    <TimeField label="Preheat at" value={390} unit="min" />
    <DurationField label="Soak time" value={90} unit="min" />
    <SegmentedControl label="Fan" value="Auto" options={['Hand', 'Off', 'Auto']} />
  </Column>
);

const banner = (
  <Overlay
    priority={30}
    placement="top"
    width="100%"
    flexDirection="row"
    padding={4}
    paddingLeft={12}
    background="danger"
  >
    <Label font="strong" color="onStatus" flexGrow={1}>
      High level in the sump
    </Label>
    <Button>Acknowledge</Button>
  </Overlay>
);

const dialog = (
  <Dialog title="Stop pump 1?" confirmLabel="Stop" tone="danger" onClose={nothing} onConfirm={nothing}>
    Pump 2 will take over.
  </Dialog>
);

async function shot(
  element: ReactNode,
  act?: (screen: TestScreen) => Promise<unknown>,
  theme?: BuiltInThemeName,
): Promise<Picture> {
  const screen = await render(element, { theme });
  await act?.(screen);
  await screen.advance(500);
  await screen.close();
  return screen.picture();
}

async function saveSideBySide(name: string, shots: Promise<Picture>[]): Promise<void> {
  const pictures = await Promise.all(shots);
  const [{ width: each, height }] = pictures;
  const width = pictures.length * (each + GAP) - GAP;
  const pixels = new Uint32Array(width * height).fill(0x808080);
  for (const [index, picture] of pictures.entries())
    for (let y = 0; y < height; y++)
      pixels.set(picture.pixels.subarray(y * each, (y + 1) * each), y * width + index * (each + GAP));
  await writePng(`docs/pictures/${name}.png`, { width, height, pixels });
}

await saveSideBySide('layout', [shot(layout), shot(layout, undefined, 'retro')]);
await saveSideBySide('inputs', [
  shot(buttons),
  shot(fields, (screen) => screen.tap('+').then(() => screen.tap('Heater'))),
]);
await saveSideBySide('editors', [
  shot(fields, (screen) => screen.tap('Pressure').then(() => screen.type('12\n'))),
  shot(fields, (screen) => screen.tap('Name')),
]);
await saveSideBySide('time-fields', [shot(times), shot(times, (screen) => screen.tap('Preheat at'))]);
await saveSideBySide('overlays', [
  shot(
    <>
      {buttons}
      {dialog}
      {banner}
    </>,
  ),
  shot(
    <>
      {buttons}
      <Toast tone="ok">Settings saved</Toast>
    </>,
  ),
]);
await saveSideBySide(
  'themes',
  (['dark', 'light', 'retro', 'grey'] as const).map((theme) => shot(buttons, (screen) => screen.turn(1), theme)),
);
