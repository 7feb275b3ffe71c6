import { Button, Label, type Meta, ScrollView, type StoryObj } from '@blitkit/widgets';

const meta: Meta<typeof ScrollView> = {
  title: 'Layout/ScrollView',
  component: ScrollView,
  args: { height: 180, gap: 6, scrollbar: true, disabled: false },
};
export default meta;

type Story = StoryObj<typeof ScrollView>;

export const Controls: Story = {
  render: (args) => (
    <ScrollView {...args}>
      {Array.from({ length: 12 }, (_, index) => (
        <Button key={index}>Valve {index + 1}</Button>
      ))}
    </ScrollView>
  ),
};

export const Text: Story = {
  render: (args) => (
    <ScrollView {...args} padding={8} background="surface">
      {Array.from({ length: 20 }, (_, index) => (
        <Label key={index}>Step {index + 1}: check the seal for leaks.</Label>
      ))}
    </ScrollView>
  ),
};

export const Horizontal: Story = {
  args: { orientation: 'horizontal', height: 56 },
  argTypes: { orientation: { control: 'radio', options: ['horizontal', 'vertical'] } },
  render: (args) => (
    <ScrollView {...args}>
      {Array.from({ length: 12 }, (_, index) => (
        <Button key={index}>Zone {index + 1}</Button>
      ))}
    </ScrollView>
  ),
};
