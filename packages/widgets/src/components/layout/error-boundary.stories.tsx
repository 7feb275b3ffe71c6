import { Button, Column, ErrorBoundary, Label, type Meta, type StoryObj } from '@blitkit/widgets';
import { useState } from 'react';

const meta: Meta<typeof ErrorBoundary> = { title: 'Layout/ErrorBoundary', component: ErrorBoundary };
export default meta;

type Story = StoryObj<typeof ErrorBoundary>;

export const Caught: Story = {
  render: function Caught() {
    const [broken, setBroken] = useState(false);
    return (
      <Column gap={8} alignItems="flex-start">
        <Button onPress={() => setBroken(!broken)}>{broken ? 'Mend the label' : 'Break the label'}</Button>
        <ErrorBoundary key={String(broken)}>
          <Label color={broken ? 'crimson' : 'ok'}>All is well.</Label>
        </ErrorBoundary>
      </Column>
    );
  },
};
