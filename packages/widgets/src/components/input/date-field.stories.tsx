import { DateField, type Meta, type StoryObj } from '@blitkit/widgets';
import { keptBy } from './story-state.tsx';

const meta: Meta<typeof DateField> = {
  title: 'Input/DateField',
  component: DateField,
  args: { label: 'Next service', value: Date.UTC(2025, 2, 14, 12), disabled: false },
  argTypes: { value: { control: false } },
  parameters: { options: { locale: { tag: 'en-GB', timeZone: 'UTC' } } },
  render: keptBy('instant', DateField),
};
export default meta;

type Story = StoryObj<typeof DateField>;

export const Default: Story = {};

export const Editing: Story = {
  async play({ screen }) {
    await screen.tap(screen.getByRole('spinbutton'));
    for (const key of '28') await screen.tap(screen.getByRole('button', { name: key }));
  },
};

export const Missing: Story = { args: { value: undefined } };

export const Disabled: Story = { args: { disabled: true } };

export const RefusingMachine: Story = { render: keptBy('refusing', DateField) };
