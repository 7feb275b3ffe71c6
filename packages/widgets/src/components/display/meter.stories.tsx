import { type Meta, Meter, Row, type StoryObj } from '@blitkit/widgets';
import { furnace, furnaceSimulation } from './story-plant.ts';

const meta: Meta<typeof Meter> = { title: 'Display/Meter', component: Meter, parameters: { layout: 'centered' } };
export default meta;
type Story = StoryObj<typeof Meter>;

const PRESSURE = {
  max: 10,
  unit: 'bar',
  decimals: 1,
  normal: [3, 6],
  limits: { alarmLow: 1, warningHigh: 7, alarmHigh: 8.5 },
} as const;

export const Normal: Story = {
  args: { label: 'Pressure', value: 4.2, setpoint: 5, size: 220, stale: false, ...PRESSURE },
  argTypes: { value: { control: { type: 'range', min: 0, max: 10, step: 0.1 } } },
};

export const EveryState: Story = {
  args: { size: 120 },
  render: (args) => (
    <Row flexWrap="wrap" justifyContent="center" columnGap={4} rowGap={8}>
      <Meter {...PRESSURE} {...args} label="Warning" value={7.4} />
      <Meter {...PRESSURE} {...args} label="Alarm" value={9.1} />
      <Meter {...PRESSURE} {...args} label="Stale" value={4.2} stale />
      <Meter {...PRESSURE} {...args} label="Missing" value={null} />
    </Row>
  ),
};

export const WithTags: Story = {
  parameters: { simulation: furnaceSimulation },
  render: () => <Meter tag={furnace.temperature} setpoint={furnace.setpoint} normal={[160, 200]} size={180} />,
  async play({ simulation, screen, step }) {
    await step('Overheat', () => screen.act(() => simulation?.set(furnace.temperature, 236)));
  },
};
