import { type Meta, Readout, Row, type StoryObj, useNow } from '@blitkit/widgets';
import { withoutControls } from '../story-controls.ts';

const meta: Meta<typeof Readout> = {
  title: 'Display/Readout',
  component: Readout,
  args: {
    label: 'Pressure',
    value: 4.2,
    unit: 'bar',
    decimals: 1,
    limits: { warningHigh: 6, alarmHigh: 8 },
    stale: false,
  },
  argTypes: { value: { control: { type: 'range', min: 0, max: 10, step: 0.1 } } },
};
export default meta;
type Story = StoryObj<typeof Readout>;

export const Normal: Story = {};

export const EveryState: Story = {
  argTypes: withoutControls('label'),
  render: (args) => (
    <Row flexWrap="wrap" gap={24}>
      <Readout {...args} label="Normal" />
      <Readout {...args} label="Warning" value={6.4} />
      <Readout {...args} label="Alarm" value={8.9} />
      <Readout {...args} label="Low" value={0.4} limits={{ alarmLow: 1 }} />
      <Readout {...args} label="Stale" stale />
      <Readout {...args} label="Missing" value={null} />
      <Readout {...args} label="Small, in alarm" font="strong" value={8.9} />
      <Readout {...args} label="Small and stale" font="strong" stale />
    </Row>
  ),
};

export const Counting: Story = {
  argTypes: withoutControls('value', 'limits'),
  args: { label: 'Delivered', unit: 'm³', digits: 3, limits: {} },
  render: function Counting(args) {
    return <Readout {...args} value={useNow(500) / 5000} />;
  },
};

export const German: Story = { args: { label: 'Druck' }, parameters: { options: { locale: 'de' } } };
