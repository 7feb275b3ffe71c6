import { Button, Label, type Meta, type StoryObj, Tab, Tabs } from '@blitkit/widgets';

const meta: Meta<typeof Tabs> = {
  title: 'Layout/Tabs',
  component: Tabs,
  args: { placement: 'top', disabled: false },
  argTypes: { placement: { control: 'select', options: ['top', 'bottom'] } },
  parameters: { layout: 'fullscreen' },
  render: (args) => (
    <Tabs {...args}>
      <Tab title="Status" padding={12}>
        <Label>Both pumps are ready.</Label>
      </Tab>
      <Tab title="Manual" padding={12} alignItems="flex-start">
        <Button>Start pump 1</Button>
      </Tab>
      <Tab title="Service" disabled />
    </Tabs>
  ),
};
export default meta;

type Story = StoryObj<typeof Tabs>;

export const Top: Story = {};

export const Bottom: Story = { args: { placement: 'bottom' } };
