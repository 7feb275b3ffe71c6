import { type Meta, Stepper, type StoryObj } from '@blitkit/widgets';
import { keptBy } from './story-state.tsx';

const meta: Meta<typeof Stepper> = {
  title: 'Input/Stepper',
  component: Stepper,
  args: { label: 'Start delay', value: 2.5, min: 0, max: 30, step: 0.5, unit: 's', disabled: false },
  argTypes: { value: { control: { type: 'number', step: 0.5 } } },
  render: keptBy('instant', Stepper),
};
export default meta;

type Story = StoryObj<typeof Stepper>;

export const Default: Story = {};

export const AtItsLimit: Story = { args: { value: 0 } };

export const Disabled: Story = { args: { disabled: true } };

export const SlowMachine: Story = { render: keptBy('slow', Stepper) };

export const RefusingMachine: Story = { render: keptBy('refusing', Stepper) };
