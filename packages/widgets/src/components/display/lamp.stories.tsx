import { Column, Lamp, type Meta, type StoryObj } from '@blitkit/widgets';
import { withoutControls } from '../story-controls.ts';

const meta: Meta<typeof Lamp> = {
  title: 'Display/Lamp',
  component: Lamp,
  args: { value: true, label: 'Running', tone: 'ok', blink: false, size: 16 },
  argTypes: { tone: { control: 'select', options: ['ok', 'warning', 'danger', 'info'] } },
};
export default meta;
type Story = StoryObj<typeof Lamp>;

export const On: Story = {};

export const Blinking: Story = { args: { label: 'Tripped', tone: 'danger', blink: true } };

export const EveryState: Story = {
  argTypes: withoutControls('value', 'label', 'tone'),
  render: ({ size, blink }) => (
    <Column gap={10}>
      <Lamp size={size} blink={blink} value label="Running" />
      <Lamp size={size} blink={blink} value={false} label="Stopped" />
      <Lamp size={size} blink={blink} value tone="warning" label="Service due" />
      <Lamp size={size} blink={blink} value tone="danger" label="Tripped" />
      <Lamp size={size} blink={blink} value={null} label="Not known" />
    </Column>
  ),
};
