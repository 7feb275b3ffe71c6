import { Button, Dialog, type Meta, type StoryObj } from '@blitkit/widgets';
import { useState } from 'react';
import { withoutControls } from '../story-controls.ts';

const meta: Meta<typeof Dialog> = {
  title: 'Overlay/Dialog',
  component: Dialog,
  args: {
    title: 'Stop pump 1?',
    children: 'The tank will fill until pump 2 takes over.',
    confirmLabel: 'Stop',
    tone: 'danger',
    effect: 'none',
  },
  argTypes: {
    tone: { control: 'select', options: ['primary', 'danger'] },
    effect: { control: 'select', options: ['none', 'fade'] },
  },
  render: function Page(args) {
    const [open, setOpen] = useState(true);
    const close = (): void => setOpen(false);
    return (
      <>
        <Button alignSelf="flex-start" onPress={() => setOpen(true)}>
          Open
        </Button>
        <Dialog onClose={close} onConfirm={close} {...args} open={open} />
      </>
    );
  },
};
export default meta;

type Story = StoryObj<typeof Dialog>;

export const Confirmation: Story = {};

export const Notice: Story = {
  argTypes: withoutControls('tone'),
  args: {
    title: 'Filter changed',
    children: 'The hour counter is back at zero.',
    onConfirm: undefined,
    confirmLabel: 'OK',
  },
};

export const Refused: Story = { args: { onConfirm: () => Promise.reject(new Error('Pump 2 is locked out')) } };

export const NoAnswer: Story = { args: { onConfirm: () => new Promise(() => {}), timeout: 3000 } };

export const LongText: Story = {
  args: {
    title: 'Before you start',
    children: 'Check the oil, the seals and the coupling guard. '.repeat(9),
    confirmLabel: 'Done',
    tone: 'primary',
  },
};
