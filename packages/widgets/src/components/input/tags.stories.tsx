import { definePlant, defineSimulation, defineTags } from '@blitkit/plant';
import {
  Button,
  DurationField,
  type Meta,
  NumberField,
  Row,
  ScrollView,
  SegmentedControl,
  Slider,
  type StoryObj,
  Switch,
} from '@blitkit/widgets';

const tags = defineTags({
  setpoint: { label: 'Setpoint', unit: '°C', min: 20, max: 250, writable: true },
  soak: { label: 'Soak time', unit: 'min', max: 480, writable: true, requires: 'Engineer' },
  damper: { label: 'Damper', unit: '%', min: 0, max: 100, step: 5, writable: true },
  lamp: { label: 'Lamp', type: 'boolean', writable: true },
  fan: { label: 'Fan', writable: true, states: ['Hand', 'Off', 'Auto'].map((label, value) => ({ value, label })) },
  purge: { label: 'Purge', type: 'boolean', writable: true },
  jog: { label: 'Jog', type: 'boolean', writable: true },
});

const simulation = defineSimulation(definePlant({ tags, roles: { Engineer: { initialPin: '2468' } } }), {
  initial: { setpoint: 180, soak: 45, damper: 30, lamp: true, fan: 2, purge: false, jog: false },
  writeDelay: 300,
});

const meta: Meta = {
  title: 'Input/Bound to tags',
  parameters: { simulation },
  render: () => (
    <ScrollView gap={4}>
      <Row gap={8}>
        <Button flex={1} tag={tags.purge} />
        <Button flex={1} holdToRun={tags.jog} />
      </Row>
      <NumberField tag={tags.setpoint} />
      <DurationField tag={tags.soak} />
      <Slider tag={tags.damper} />
      <Switch tag={tags.lamp} />
      <SegmentedControl tag={tags.fan} />
    </ScrollView>
  ),
};
export default meta;

export const Default: StoryObj = {};

export const LinkLost: StoryObj = {
  parameters: { simulation: simulation.with({ onStart: (run) => run.setConnected(false) }) },
};

export const BadValues: StoryObj = {
  parameters: {
    simulation: simulation.with({
      onStart(run) {
        for (const tag of run.tags) run.set(tag, undefined);
      },
    }),
  },
};
