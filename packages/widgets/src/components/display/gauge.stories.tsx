import { Gauge, type Meta, Row, type StoryObj, useDisplay, useNow } from '@blitkit/widgets';
import { withoutControls } from '../story-controls.ts';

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
  argTypes: withoutControls('label', 'size'),
  render: function EveryState(args) {
    const size = useDisplay().width < 400 ? 96 : 120;
    return (
      <Row flexWrap="wrap" justifyContent="center" alignItems="flex-end" columnGap={4} rowGap={16}>
        <Gauge {...args} size={size} label="Normal" setpoint={5} />
        <Gauge {...args} size={size} label="Warning" value={7.4} />
        <Gauge {...args} size={size} label="Alarm" value={9.1} />
        <Gauge {...args} size={size} label="Stale" stale />
        <Gauge {...args} size={size} label="Missing" value={null} />
        <Gauge value={1450} max={3000} size={size} label="Speed" unit="rpm" color="ok" />
      </Row>
    );
  },
};

export const Live: Story = {
  argTypes: withoutControls('value'),
  render: function Live(args) {
    return <Gauge {...args} value={5 + 4 * Math.sin(useNow(200) / 4000)} />;
  },
};
