import { Button, Column, Label, type Meta, Row, type StoryObj, useClock } from '@blitkit/widgets';
import { useState } from 'react';

const TONES = ['default', 'primary', 'danger', 'plain'] as const;

const meta: Meta<typeof Button> = {
  title: 'Input/Button',
  component: Button,
  args: { children: 'Start pump', tone: 'default', disabled: false, alignSelf: 'flex-start' },
  argTypes: {
    tone: { control: 'select', options: TONES },
    border: { control: 'select', options: ['single', 'double', 'heavy', 'rounded'] },
    alignSelf: { control: false },
  },
};
export default meta;

type Story = StoryObj<typeof Button>;

export const Default: Story = {};

const FIXED = { control: false } as const;

export const Variants: Story = {
  argTypes: { children: FIXED, tone: FIXED },
  render: ({ disabled, border }) => (
    <Column gap={8}>
      {[disabled, true].map((off, row) => (
        <Row key={row} gap={8} flexWrap="wrap">
          {(['Default', 'Primary', 'Danger', 'Plain'] as const).map((name, index) => (
            <Button key={name} disabled={off} border={border} tone={TONES[index]}>
              {name}
            </Button>
          ))}
        </Row>
      ))}
    </Column>
  ),
};

export const LineDraw: Story = {
  argTypes: { children: FIXED, border: FIXED },
  render: ({ tone, disabled }) => (
    <Row gap={8} flexWrap="wrap">
      {(['single', 'double', 'heavy', 'rounded'] as const).map((border) => (
        <Button key={border} border={border} tone={tone} disabled={disabled}>
          {border}
        </Button>
      ))}
    </Row>
  ),
};

export const PendingAndFailed: Story = {
  render: function PendingAndFailed(args) {
    const clock = useClock();
    const refuse = (): Promise<void> =>
      new Promise((_, reject) => clock.after(1500, () => reject(new Error('The door is open'))));
    return <Button {...args} onPress={refuse} />;
  },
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
  args: { children: 'Count' },
  render: function RepeatAndLongPress(args) {
    const [count, setCount] = useState(0);
    return (
      <Row gap={12} flexWrap="wrap">
        <Button {...args} repeat onPress={() => setCount(count + 1)} />
        <Button onLongPress={() => setCount(0)}>Hold to clear</Button>
        <Label font="readout">{count}</Label>
      </Row>
    );
  },
};
