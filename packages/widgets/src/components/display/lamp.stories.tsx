import { Column, Lamp, type Meta, type StoryObj } from '@blitkit/widgets';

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
  render: () => (
    <Column gap={10}>
      <Lamp value label="Running" />
      <Lamp value={false} label="Stopped" />
      <Lamp value tone="warning" label="Service due" />
      <Lamp value tone="danger" label="Tripped" />
      <Lamp value={null} label="Not known" />
    </Column>
  ),
};
