import { Button, type Meta, Row, Spacer, type StoryObj } from '@blitkit/widgets';

const meta: Meta<typeof Spacer> = {
  title: 'Layout/Spacer',
  component: Spacer,
  render: (args) => (
    <Row>
      <Button>Back</Button>
      <Spacer {...args} />
      <Button tone="primary">Next</Button>
    </Row>
  ),
};
export default meta;

type Story = StoryObj<typeof Spacer>;

export const Growing: Story = {};

export const Fixed: Story = { args: { size: 24 } };
