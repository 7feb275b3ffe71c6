import { Column, Divider, Label, type Meta, Row, type StoryObj } from '@blitkit/widgets';

const meta: Meta<typeof Divider> = {
  title: 'Layout/Divider',
  component: Divider,
  args: { thickness: 1, color: 'border' },
};
export default meta;

type Story = StoryObj<typeof Divider>;

export const Level: Story = {
  render: (args) => (
    <Column gap={8}>
      <Label>Inlet</Label>
      <Divider {...args} />
      <Label>Outlet</Label>
    </Column>
  ),
};

export const Upright: Story = {
  render: (args) => (
    <Row gap={12} height={40}>
      <Label>Inlet</Label>
      <Divider {...args} />
      <Label>Outlet</Label>
    </Row>
  ),
};
