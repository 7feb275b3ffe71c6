import { type Meta, Slider, type StoryObj } from '@blitkit/widgets';
import { withoutControls } from '../story-controls.ts';
import { keptBy } from './story-state.tsx';

const meta: Meta<typeof Slider> = {
  title: 'Input/Slider',
  component: Slider,
  args: { label: 'Speed', value: 40, min: 0, max: 100, step: 1, unit: '%', showValue: true, disabled: false },
  argTypes: { value: { control: { type: 'range', min: 0, max: 100 } } },
  render: keptBy('instant', Slider),
};
export default meta;

type Story = StoryObj<typeof Slider>;

export const Default: Story = {};

export const Fine: Story = { args: { label: 'Trim', value: -0.5, min: -2, max: 2, step: 0.1, unit: 'V' } };

export const Bare: Story = {
  argTypes: withoutControls('unit'),
  args: { label: undefined, showValue: false },
};

export const Disabled: Story = { args: { disabled: true } };

export const SlowMachine: Story = { render: keptBy('slow', Slider) };

export const RefusingMachine: Story = { render: keptBy('refusing', Slider) };
