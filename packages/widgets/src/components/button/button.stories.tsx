import { Button, Column, Label, type Meta, Row, type StoryObj } from '@blitkit/widgets';
import { useState } from 'react';

const meta: Meta<typeof Button> = {
  title: 'Input/Button',
  component: Button,
  args: { children: 'Start pump', tone: 'default', disabled: false, alignSelf: 'flex-start' },
  argTypes: {
    tone: { control: 'select', options: ['default', 'primary', 'danger', 'plain'] },
    border: { control: 'select', options: ['single', 'double', 'heavy', 'rounded'] },
    alignSelf: { control: false },
  },
};
export default meta;

type Story = StoryObj<typeof Button>;

export const Default: Story = {};

export const Variants: Story = {
  render: ({ disabled }) => (
    <Column gap={8}>
      {[disabled, true].map((off, row) => (
        <Row key={row} gap={8} flexWrap="wrap">
          <Button disabled={off}>Default</Button>
          <Button disabled={off} tone="primary">
            Primary
          </Button>
          <Button disabled={off} tone="danger">
            Danger
          </Button>
          <Button disabled={off} tone="plain">
            Plain
          </Button>
        </Row>
      ))}
    </Column>
  ),
};

export const LineDraw: Story = {
  render: () => (
    <Row gap={8} flexWrap="wrap">
      {(['single', 'double', 'heavy', 'rounded'] as const).map((border) => (
        <Button key={border} border={border}>
          {border}
        </Button>
      ))}
    </Row>
  ),
};

export const HoldToRun: Story = {
  args: { children: 'Hold to jog' },
  render: function HoldToRun(args) {
    const [running, setRunning] = useState(false);
    return (
      <Row gap={12}>
        <Button {...args} onPressIn={() => setRunning(true)} onPressOut={() => setRunning(false)} />
        <Label color={running ? 'ok' : 'textMuted'}>{running ? 'Running' : 'Stopped'}</Label>
      </Row>
    );
  },
};

export const RepeatAndLongPress: Story = {
  render: function RepeatAndLongPress() {
    const [count, setCount] = useState(0);
    return (
      <Row gap={12} flexWrap="wrap">
        <Button repeat onPress={() => setCount(count + 1)}>
          Count
        </Button>
        <Button onLongPress={() => setCount(0)}>Hold to clear</Button>
        <Label font="readout">{count}</Label>
      </Row>
    );
  },
};
