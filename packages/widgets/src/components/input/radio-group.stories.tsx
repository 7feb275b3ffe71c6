import { type Meta, RadioGroup, type StoryObj } from '@blitkit/widgets';
import { keptBy } from './story-state.tsx';

const meta: Meta<typeof RadioGroup> = {
  title: 'Input/RadioGroup',
  component: RadioGroup,
  args: {
    label: 'Mode',
    value: 'Auto',
    options: ['Off', 'Auto', 'Manual', { value: 'Service', disabled: true }],
    orientation: 'vertical',
    disabled: false,
  },
  argTypes: {
    value: { control: 'select', options: ['Off', 'Auto', 'Manual'] },
    orientation: { control: 'radio', options: ['vertical', 'horizontal'] },
  },
  render: keptBy('instant', RadioGroup),
};
export default meta;

type Story = StoryObj<typeof RadioGroup>;

export const Default: Story = {};

export const Horizontal: Story = { args: { orientation: 'horizontal' } };

export const Disabled: Story = { args: { disabled: true } };

export const SlowMachine: Story = { render: keptBy('slow', RadioGroup) };

export const RefusingMachine: Story = { render: keptBy('refusing', RadioGroup) };
