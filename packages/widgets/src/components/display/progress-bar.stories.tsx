import { Column, type Meta, ProgressBar, Row, type StoryObj } from '@blitkit/widgets';
import { withoutControls } from '../story-controls.ts';

const meta: Meta<typeof ProgressBar> = {
  title: 'Display/ProgressBar',
  component: ProgressBar,
  args: { label: 'Batch', value: 62, unit: '%' },
  argTypes: { value: { control: { type: 'range', min: 0, max: 100 } } },
};
export default meta;
type Story = StoryObj<typeof ProgressBar>;

export const Progress: Story = {};

export const Indeterminate: Story = {
  argTypes: withoutControls('value', 'unit'),
  args: { label: 'Homing', indeterminate: true },
};

export const EveryState: Story = {
  render: (args) => (
    <Row gap={24}>
      <Column flex={1} gap={14}>
        <ProgressBar {...args} />
        <ProgressBar label="Motor load" value={84} unit="%" limits={{ warningHigh: 80, alarmHigh: 95 }} />
        <ProgressBar label="Stale" value={40} unit="%" stale />
        <ProgressBar label="Missing" value={null} unit="%" />
        <ProgressBar value={30} thickness={4} color="ok" />
      </Column>
      <ProgressBar
        orientation="vertical"
        width={90}
        thickness={44}
        label="Tank"
        value={2.6}
        max={4}
        unit="m"
        decimals={1}
        color="info"
        limits={{ alarmLow: 0.5, alarmHigh: 3.6 }}
      />
    </Row>
  ),
};
