import { type Meta, NumberField, type StoryObj } from '@blitkit/widgets';
import { keptBy } from './story-state.tsx';

const meta: Meta<typeof NumberField> = {
  title: 'Input/NumberField',
  component: NumberField,
  args: { label: 'Pressure limit', value: 4.2, min: 0.5, max: 10, decimals: 1, unit: 'bar', disabled: false },
  argTypes: { decimals: { control: { type: 'range', min: 0, max: 4 } } },
  render: keptBy('instant', NumberField),
};
export default meta;

type Story = StoryObj<typeof NumberField>;

export const Default: Story = {};

export const Missing: Story = { args: { value: undefined } };

export const DecimalComma: Story = {
  args: { label: 'Druckgrenze' },
  parameters: {
    options: {
      locale: {
        tag: 'de',
        words: { range: '{min} bis {max}', tooHigh: 'Höchstens {max}', tooLow: 'Mindestens {min}' },
      },
    },
  },
};

export const Disabled: Story = { args: { disabled: true } };

export const SlowMachine: Story = { render: keptBy('slow', NumberField) };

export const RefusingMachine: Story = { render: keptBy('refusing', NumberField) };
