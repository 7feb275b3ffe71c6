import { type Meta, type StoryObj, TextField } from '@blitkit/widgets';
import { keptBy } from './story-state.tsx';

const meta: Meta<typeof TextField> = {
  title: 'Input/TextField',
  component: TextField,
  args: {
    label: 'Station name',
    value: 'North well',
    placeholder: 'Name',
    masked: false,
    numeric: false,
    maxLength: 16,
    disabled: false,
  },

  render: keptBy('instant', TextField),
};
export default meta;

type Story = StoryObj<typeof TextField>;

export const Default: Story = {};

export const Pin: Story = {
  args: {
    label: 'PIN',
    value: '2468',
    placeholder: '4 digits',
    masked: true,
    numeric: true,
    maxLength: 4,
    validate: (pin) => (pin.length === 4 ? undefined : 'Enter 4 digits'),
  },
};

export const Cyrillic: Story = {
  args: { label: 'Название', value: 'Насос 1' },
  parameters: { options: { locale: 'ru' } },
};

export const Greek: Story = { args: { label: 'Όνομα', value: 'Αντλία 1' }, parameters: { options: { locale: 'el' } } };

export const Disabled: Story = { args: { disabled: true } };

export const SlowMachine: Story = { render: keptBy('slow', TextField) };

export const RefusingMachine: Story = { render: keptBy('refusing', TextField) };
