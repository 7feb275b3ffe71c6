import { Button, type Meta, type StoryObj, Toast } from '@blitkit/widgets';
import { useState } from 'react';

const meta: Meta<typeof Toast> = {
  title: 'Overlay/Toast',
  component: Toast,
  args: { children: 'Settings saved', tone: 'ok', duration: 3000, placement: 'bottom' },
  argTypes: {
    tone: { control: 'select', options: ['info', 'ok', 'warning', 'danger'] },
    placement: {
      control: 'select',
      options: ['center', 'top', 'bottom', 'left', 'right', 'top-left', 'top-right', 'bottom-left', 'bottom-right'],
    },
  },
  render: function Page(args) {
    const [open, setOpen] = useState(true);
    return (
      <>
        <Button alignSelf="flex-start" onPress={() => setOpen(true)}>
          Show
        </Button>
        <Toast {...args} open={open} onClose={() => setOpen(false)} />
      </>
    );
  },
};
export default meta;

type Story = StoryObj<typeof Toast>;

export const Default: Story = {};

export const UntilTapped: Story = {
  args: { children: 'The link to the controller is lost', tone: 'danger', duration: Infinity },
};
