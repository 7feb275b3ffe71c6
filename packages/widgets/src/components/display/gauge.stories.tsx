import { Gauge, type Meta, Row, type StoryObj, useNow } from '@blitkit/widgets';

const meta: Meta<typeof Gauge> = {
  title: 'Display/Gauge',
  component: Gauge,
  args: {
    label: 'Pressure',
    value: 4.2,
    max: 10,
    unit: 'bar',
    decimals: 1,
    size: 140,
    stale: false,
    limits: { alarmLow: 1, warningHigh: 7, alarmHigh: 8.5 },
  },
  argTypes: { value: { control: { type: 'range', min: 0, max: 10, step: 0.1 } } },
  parameters: { layout: 'centered' },
};
export default meta;
type Story = StoryObj<typeof Gauge>;

export const WithSetpoint: Story = { args: { setpoint: 5 } };

export const EveryState: Story = {
  render: (args) => (
    <Row flexWrap="wrap" justifyContent="center" alignItems="flex-end" gap={16}>
      <Gauge {...args} size={120} label="Normal" setpoint={5} />
      <Gauge {...args} size={120} label="Warning" value={7.4} />
      <Gauge {...args} size={120} label="Alarm" value={9.1} />
      <Gauge {...args} size={120} label="Stale" stale />
      <Gauge {...args} size={120} label="Missing" value={null} />
      <Gauge value={1450} max={3000} size={80} label="Speed" unit="rpm" color="ok" />
    </Row>
  ),
};

export const Live: Story = {
  render: function Live(args) {
    return <Gauge {...args} value={5 + 4 * Math.sin(useNow(200) / 4000)} />;
  },
};
