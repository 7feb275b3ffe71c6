import { Checkbox, type Meta, type StoryObj } from '@blitkit/widgets';
import { keptBy } from './story-state.tsx';

const meta: Meta<typeof Checkbox> = {
  title: 'Input/Checkbox',
  component: Checkbox,
  args: { label: 'Log every start', value: true, disabled: false },

  render: keptBy('instant', Checkbox),
};
export default meta;

type Story = StoryObj<typeof Checkbox>;

export const Default: Story = {};

export const Unticked: Story = { args: { value: false } };

export const Disabled: Story = { args: { disabled: true } };

export const SlowMachine: Story = { render: keptBy('slow', Checkbox) };

export const RefusingMachine: Story = { render: keptBy('refusing', Checkbox) };
