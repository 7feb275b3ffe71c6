import { Column, Lamp, type Meta, type StoryObj } from '@blitkit/widgets';

const meta: Meta<typeof Lamp> = {
  title: 'Display/Lamp',
  component: Lamp,
  args: { on: true, label: 'Running', color: 'ok', blink: false, size: 16 },
  argTypes: { color: { control: 'select', options: ['ok', 'warning', 'danger', 'info'] } },
};
export default meta;
type Story = StoryObj<typeof Lamp>;

export const On: Story = {};

export const Blinking: Story = { args: { label: 'Tripped', color: 'danger', blink: true } };

export const EveryState: Story = {
  render: () => (
    <Column gap={10}>
      <Lamp on label="Running" />
      <Lamp on={false} label="Stopped" />
      <Lamp on color="warning" label="Service due" />
      <Lamp on color="danger" label="Tripped" />
      <Lamp on={null} label="Not known" />
    </Column>
  ),
};
