import { type Meta, type StoryObj, Switch } from '@blitkit/widgets';
import { keptBy } from './story-state.tsx';

const meta: Meta<typeof Switch> = {
  title: 'Input/Switch',
  component: Switch,
  args: { label: 'Frost protection', value: true, disabled: false },

  render: keptBy('instant', Switch),
};
export default meta;

type Story = StoryObj<typeof Switch>;

export const Default: Story = {};

export const Off: Story = { args: { value: false } };

export const Disabled: Story = { args: { disabled: true } };

export const SlowMachine: Story = { render: keptBy('slow', Switch) };

export const RefusingMachine: Story = { render: keptBy('refusing', Switch) };
