/** @jsxRuntime automatic */
import assert from 'node:assert/strict';
import type { DeviceInput } from 'blitkit/driver';
import { render } from 'blitkit/testing';
import {
  Button,
  Dialog,
  NumberField,
  Overlay,
  Row,
  ScrollView,
  Select,
  Slider,
  Stepper,
  Switch,
  Tab,
  Tabs,
  TextField,
} from 'blitkit/widgets';
import fc from 'fast-check';
import { type ReactNode, useState } from 'react';
import type { Soak } from './soak.ts';

interface Layout {
  readonly buttons: number;
  readonly disabled: number;
  readonly hidden: number;
  readonly dialog: boolean;
  readonly banner: boolean;
}

type Step =
  | DeviceInput
  | { readonly type: 'change'; readonly layout: Layout }
  | { readonly type: 'wait'; readonly milliseconds: number };

const pointer = (phase: 'down' | 'move' | 'up' | 'cancel'): fc.Arbitrary<Step> =>
  fc.record({ type: fc.constant('pointer'), phase: fc.constant(phase), x: fc.nat(479), y: fc.nat(271) });
const layouts = fc.record({
  buttons: fc.nat(5),
  disabled: fc.nat(5),
  hidden: fc.nat(5),
  dialog: fc.nat(5).map((n) => n === 0),
  banner: fc.boolean(),
});
const keys = fc.constantFrom('Enter', 'Enter', 'Enter', 'Escape', 'Tab', 'F1', '7', 'Backspace');
const steps: fc.Arbitrary<Step[]> = fc.oneof(
  fc.tuple(
    fc.oneof(pointer('down'), pointer('move'), pointer('up'), pointer('cancel'), fc.constant<Step>({ type: 'lost' })),
  ),
  pointer('down').map((down): Step[] => [down, { ...down, phase: 'up' } as Step]),
  keys.map((key): Step[] => [
    { type: 'key', key, phase: 'down' },
    { type: 'key', key, phase: 'up' },
  ]),
  fc.tuple(fc.record({ type: fc.constant('key'), key: keys, phase: fc.constantFrom('down', 'up') })),
  fc.tuple(fc.record({ type: fc.constant('turn'), steps: fc.constantFrom(-2, -1, 1, 3) })),
  fc.tuple(
    fc.oneof(
      fc.record({ type: fc.constant('change'), layout: layouts }),
      fc.record({ type: fc.constant('wait'), milliseconds: fc.nat(700) }),
    ),
  ),
);

function Panel({
  layout,
  jog,
  note,
}: {
  layout: Layout;
  jog(id: number): ReactNode;
  note(value: number): void;
}): ReactNode {
  const [value, setValue] = useState(5);
  const [on, setOn] = useState(false);
  const change = (next: number): void => {
    note(next);
    setValue(next);
  };
  const number = { value, min: 0, max: 20, onChange: change, disabled: layout.disabled === 0 };
  return (
    <Tabs>
      <Tab title="Settings">
        <ScrollView>
          <Row gap={4}>{Array.from({ length: layout.buttons }, (_, id) => jog(id))}</Row>
          <Slider {...number} />
          <Stepper {...number} />
          <NumberField {...number} />
          <Select value={value} options={[0, 5, 10]} onChange={change} />
          <TextField value="" />
          <Switch value={on} onChange={setOn} hidden={layout.hidden === 0} />
        </ScrollView>
        <Dialog open={layout.dialog} title="Sure?" actions={jog(6)} />
        <Overlay open={layout.banner} placement="top-right" priority={30} effect="blink">
          {jog(7)}
        </Overlay>
      </Tab>
      <Tab title="Manual">{jog(8)}</Tab>
    </Tabs>
  );
}

export const input: Soak = {
  name: 'input',
  count: 20_000,
  async run(count, progress): Promise<string> {
    const held = new Set<number>();
    let [presses, commits] = [0, 0];
    const note = (value: number): void => {
      assert(value >= 0 && value <= 20, `${value} was committed, outside the limits`);
      commits++;
    };
    const panel = (layout: Layout): ReactNode => {
      const jog = (id: number): ReactNode => (
        <Button
          key={id}
          flexGrow={1}
          disabled={id === layout.disabled}
          hidden={id === layout.hidden}
          hotkey={id === 1 ? 'F1' : undefined}
          onPressIn={() => {
            assert(!held.has(id), 'onPressIn came twice');
            held.add(id);
            presses++;
          }}
          onPressOut={() => assert(held.delete(id), 'onPressOut came alone')}
        >
          Jog {id}
        </Button>
      );
      return <Panel layout={layout} jog={jog} note={note} />;
    };
    const screen = await render(panel({ buttons: 3, disabled: 5, hidden: 5, dialog: false, banner: false }), {
      theme: 'retro',
    });
    for (const [index, step] of fc
      .sample(steps, { seed: 1, numRuns: count, unbiased: true })
      .flat()
      .slice(0, count)
      .entries()) {
      if (step.type === 'change') await screen.rerender(panel(step.layout));
      else if (step.type === 'wait') await screen.advance(step.milliseconds);
      else await screen.input(step);
      const shownHeld = screen.getAllByRole('button', { name: /^Jog/ }).filter(({ pressed }) => pressed);
      assert.equal(held.size, shownHeld.length, `a press outlived its button, at step ${index}`);
      const { focused } = screen;
      assert(!focused || (focused.visible && !focused.disabled), `the focus is out of sight, at step ${index}`);
      progress(index);
    }
    await screen.close();
    assert.equal(held.size, 0, 'a press outlived the app');
    return `${count} random events and changes: ${presses} presses, each released; ${commits} commits within limits; the focus always in sight`;
  },
};
