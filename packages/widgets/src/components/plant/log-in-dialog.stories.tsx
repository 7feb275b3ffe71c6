import { Button, LogInDialog, type LogInDialogProps, type Meta, type StoryObj } from '@blitkit/widgets';
import { type ReactNode, useState } from 'react';
import { calm } from './parts/story-plant.ts';

function Example(args: LogInDialogProps): ReactNode {
  const [open, setOpen] = useState(true);
  return (
    <>
      <Button onPress={() => setOpen(true)}>Open</Button>
      <LogInDialog {...args} open={open} onClose={() => setOpen(false)} />
    </>
  );
}

const meta: Meta<typeof LogInDialog> = {
  title: 'Plant/LogInDialog',
  component: LogInDialog,
  render: Example,
  parameters: { layout: 'centered', simulation: calm },
};
export default meta;
type Story = StoryObj<typeof LogInDialog>;

export const AnyRole: Story = {};

export const WrongPin: Story = {
  args: { requires: 'engineer' },
  argTypes: { requires: { control: 'radio', options: ['operator', 'engineer'] } },
  async play({ screen }) {
    await screen.type('1234\n');
    await screen.findByText('Wrong PIN');
  },
};
