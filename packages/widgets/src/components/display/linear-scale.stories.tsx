import { Column, LinearScale, type Meta, Row, type StoryObj } from '@blitkit/widgets';
import { furnace, furnaceSimulation } from './story-plant.ts';

const meta: Meta<typeof LinearScale> = { title: 'Display/LinearScale', component: LinearScale };
export default meta;
type Story = StoryObj<typeof LinearScale>;

const PRESSURE = {
  max: 10,
  unit: 'bar',
  decimals: 1,
  normal: [3, 6],
  limits: { alarmLow: 1, warningHigh: 7, alarmHigh: 8.5 },
} as const;

export const Normal: Story = {
  args: { label: 'Pressure', value: 4.2, setpoint: 5, stale: false, ...PRESSURE },
  argTypes: { value: { control: { type: 'range', min: 0, max: 10, step: 0.1 } } },
};

export const EveryState: Story = {
  render: () => (
    <Row flex={1} gap={16}>
      <Column flex={1} gap={10}>
        <LinearScale {...PRESSURE} label="Warning" value={7.4} />
        <LinearScale {...PRESSURE} label="Stale" value={4.2} stale />
        <LinearScale {...PRESSURE} label="Missing" value={null} />
      </Column>
      <LinearScale {...PRESSURE} orientation="vertical" width={70} label="Alarm" value={9.1} setpoint={5} />
    </Row>
  ),
};

export const WithTags: Story = {
  parameters: { simulation: furnaceSimulation },
  render: () => <LinearScale tag={furnace.temperature} setpoint={furnace.setpoint} normal={[160, 200]} />,
  async play({ simulation, screen, step }) {
    await step('Cut the link', () => screen.act(() => simulation?.setConnected(false)));
  },
};
