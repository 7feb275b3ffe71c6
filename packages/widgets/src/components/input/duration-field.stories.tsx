import { DurationField, type Meta, type StoryObj } from '@blitkit/widgets';
import { keptBy } from './story-state.tsx';

const meta: Meta<typeof DurationField> = {
  title: 'Input/DurationField',
  component: DurationField,
  args: { label: 'Soak time', value: 90, unit: 'min', showHours: true, showSeconds: false, disabled: false },
  argTypes: { unit: { control: 'select', options: ['ms', 's', 'min', 'h'] } },
  render: keptBy('instant', DurationField),
};
export default meta;

type Story = StoryObj<typeof DurationField>;

export const Default: Story = {};

export const Editing: Story = {
  async play({ screen }) {
    await screen.tap(screen.getByRole('spinbutton'));
    for (const key of '02') await screen.tap(screen.getByRole('button', { name: key }));
  },
};

export const MinutesAndSeconds: Story = {
  args: { label: 'Purge', unit: 's', max: 600, showHours: false },
  argTypes: { max: { control: false }, showSeconds: { control: false } },
};

export const Disabled: Story = { args: { disabled: true } };

export const RefusingMachine: Story = { render: keptBy('refusing', DurationField) };
