import { Button, Column, Dialog, Label, type Meta, Overlay, Row, type StoryObj } from '@blitkit/widgets';
import { useState } from 'react';
import { withoutControls } from '../story-controls.ts';

const meta: Meta<typeof Overlay> = {
  title: 'Overlay/Overlay',
  component: Overlay,
  args: {
    open: true,
    placement: 'center',
    effect: 'none',
    opacity: 1,
    inset: 8,
    padding: 16,
    radius: 6,
    background: 'accent',
  },
  argTypes: {
    placement: {
      control: 'select',
      options: ['center', 'top', 'bottom', 'left', 'right', 'top-left', 'top-right', 'bottom-left', 'bottom-right'],
    },
    effect: { control: 'select', options: ['none', 'fade', 'blink', 'blinkInverted', 'pulse'] },
    opacity: { control: { type: 'range', min: 0, max: 1, step: 0.05 } },
    period: { control: { type: 'range', min: 100, max: 2100, step: 100 } },
  },
  render: function Page(args) {
    const [shown, setShown] = useState(true);
    return (
      <Column gap={8}>
        <Button alignSelf="flex-start" onPress={() => setShown(!shown)}>
          {shown ? 'Close' : 'Open'}
        </Button>
        {Array.from({ length: 6 }, (_, line) => (
          <Label key={line} color="textMuted" wrap={false}>
            This is never repainted.
          </Label>
        ))}
        <Overlay {...args} open={args.open && shown}>
          <Label font="title" color="onAccent">
            On the PIP layer
          </Label>
        </Overlay>
      </Column>
    );
  },
};
export default meta;

type Story = StoryObj<typeof Overlay>;

export const Normal: Story = {};

export const Translucent: Story = { args: { opacity: 0.6 } };

export const FadeInAndOut: Story = { args: { effect: 'fade', period: 1100 } };

export const Blink: Story = { args: { effect: 'blink', period: 1000 } };

export const BlinkInverted: Story = { args: { effect: 'blinkInverted', period: 1000 } };

export const Pulse: Story = { args: { effect: 'pulse', period: 2100 } };

export const Moving: Story = {
  args: { x: 40, y: 80 },
  argTypes: {
    ...withoutControls('placement', 'inset'),
    x: { control: { type: 'range', min: -40, max: 440 } },
    y: { control: { type: 'range', min: -20, max: 260 } },
  },
};

export const AlarmAboveADialog: Story = {
  argTypes: withoutControls(
    'open',
    'placement',
    'effect',
    'opacity',
    'inset',
    'padding',
    'radius',
    'background',
    'period',
  ),
  render: function AlarmAboveADialog() {
    const [alarm, setAlarm] = useState(true);
    const [asking, setAsking] = useState(true);
    const close = (): void => setAsking(false);
    return (
      <Row gap={8} marginTop={56} flexWrap="wrap">
        <Button onPress={() => setAsking(true)}>Ask</Button>
        <Button onPress={() => setAlarm(true)}>Raise alarm</Button>
        <Dialog open={asking} placement="bottom" title="Drain the tank?" onClose={close} onConfirm={close} />
        <Overlay
          open={alarm}
          priority={30}
          placement="top"
          width="100%"
          flexDirection="row"
          padding={4}
          paddingLeft={12}
          background="danger"
        >
          <Label font="strong" color="onStatus" flexGrow={1}>
            High level
          </Label>
          <Button onPress={() => setAlarm(false)}>Acknowledge</Button>
        </Overlay>
      </Row>
    );
  },
};
