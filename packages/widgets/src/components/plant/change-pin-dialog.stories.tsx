import { Button, ChangePinDialog, type Meta, type StoryObj } from '@blitkit/widgets';
import { type ReactNode, useState } from 'react';
import { calm } from './parts/story-plant.ts';

function Example(): ReactNode {
  const [open, setOpen] = useState(true);
  return (
    <>
      <Button onPress={() => setOpen(true)}>Open</Button>
      <ChangePinDialog open={open} onClose={() => setOpen(false)} />
    </>
  );
}

const meta: Meta<typeof ChangePinDialog> = {
  title: 'Plant/ChangePinDialog',
  component: ChangePinDialog,
  render: Example,
  parameters: { layout: 'centered', simulation: calm.with({ role: 'operator' }) },
};
export default meta;

export const AsOperator: StoryObj<typeof ChangePinDialog> = {};
