import { type Meta, SegmentedControl, type StoryObj } from '@blitkit/widgets';
import { keptBy } from './story-state.tsx';

const meta: Meta<typeof SegmentedControl> = {
  title: 'Input/SegmentedControl',
  component: SegmentedControl,
  args: { label: 'Fan', value: 'Auto', options: ['Hand', 'Off', 'Auto'], showLabel: true, disabled: false },
  argTypes: { value: { control: 'select', options: ['Hand', 'Off', 'Auto'] } },
  render: keptBy('instant', SegmentedControl),
};
export default meta;

type Story = StoryObj<typeof SegmentedControl>;

export const Default: Story = {
  async play({ screen }) {
    await screen.tap('Hand');
  },
};

export const SlowMachine: Story = { render: keptBy('slow', SegmentedControl) };

export const Disabled: Story = { args: { disabled: true } };

export const RefusingMachine: Story = { render: keptBy('refusing', SegmentedControl) };
