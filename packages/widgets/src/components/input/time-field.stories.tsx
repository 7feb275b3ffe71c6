import { type Meta, type StoryObj, TimeField } from '@blitkit/widgets';
import { keptBy } from './story-state.tsx';

const meta: Meta<typeof TimeField> = {
  title: 'Input/TimeField',
  component: TimeField,
  args: { label: 'Preheat at', value: 390, unit: 'min', showSeconds: false, disabled: false },
  argTypes: { unit: { control: 'select', options: ['ms', 's', 'min', 'h'] } },
  render: keptBy('instant', TimeField),
};
export default meta;

type Story = StoryObj<typeof TimeField>;

export const Default: Story = {};

export const Editing: Story = {
  async play({ screen }) {
    await screen.tap(screen.getByRole('spinbutton'));
    for (const key of '07') await screen.tap(screen.getByRole('button', { name: key }));
  },
};

export const TwentyFourHours: Story = { args: { value: 1125 }, parameters: { options: { locale: 'de' } } };

export const Disabled: Story = { args: { disabled: true } };

export const RefusingMachine: Story = { render: keptBy('refusing', TimeField) };
