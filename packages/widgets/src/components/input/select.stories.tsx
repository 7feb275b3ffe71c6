import { type Meta, Select, type StoryObj } from '@blitkit/widgets';
import { keptBy } from './story-state.tsx';

const meta: Meta<typeof Select> = {
  title: 'Input/Select',
  component: Select,
  args: {
    label: 'Duty pump',
    value: 'Pump 2',
    options: ['Pump 1', 'Pump 2', { value: 'Pump 3', disabled: true }, 'Alternate'],
    disabled: false,
  },

  render: keptBy('instant', Select),
};
export default meta;

type Story = StoryObj<typeof Select>;

export const Default: Story = {};

export const Empty: Story = { args: { value: undefined } };

export const LongList: Story = {
  args: {
    label: 'Recipe',
    value: 'Recipe 17',
    options: Array.from({ length: 40 }, (_, index) => `Recipe ${index + 1}`),
  },
};

export const Disabled: Story = { args: { disabled: true } };

export const SlowMachine: Story = { render: keptBy('slow', Select) };

export const RefusingMachine: Story = { render: keptBy('refusing', Select) };
