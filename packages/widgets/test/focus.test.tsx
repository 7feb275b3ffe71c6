import { Box, Button, Dialog, Label, Overlay, Row, ScrollView, Tab, Tabs, useControl, useKeys } from 'blitkit/widgets';
import { createRef, useState } from 'react';
import { describe, expect, test } from 'vitest';
import { crisp, pressLog, show } from './helpers.tsx';

const options = { theme: crisp };
const buttons = (count) => Array.from({ length: count }, (_, index) => <Button key={index}>B{index}</Button>);
const lines = (count) => Array.from({ length: count }, (_, index) => <Label key={index}>Line {index}</Label>);

async function visit(screen, turns, direction = 1) {
  const names = [];
  for (let turn = 0; turn < turns; turn++) {
    await screen.turn(direction);
    expect(screen.focused.visible).toBe(true);
    names.push(screen.focused.name);
  }
  return names;
}

describe('the focus', () => {
  test('passes hidden, disabled and clipped controls and inactive tabs, and goes round', async () => {
    const screen = await show(
      <Tabs>
        <Tab title="One">
          <Button hidden>Hidden</Button>
          <Button disabled>Disabled</Button>
          <Box clip height={0}>
            <Button>Clipped</Button>
          </Box>
          <Button>Shown</Button>
          <Button position="absolute" top={900}>
            Off screen
          </Button>
        </Tab>
        <Tab title="Two">
          <Button>Inactive</Button>
        </Tab>
      </Tabs>,
      options,
    );
    expect(await visit(screen, 4)).toEqual(['One', 'Two', 'Shown', 'One']);
    expect(await visit(screen, 2, -1)).toEqual(['Shown', 'Two']);
  });

  test('is drawn after a turn, hidden by a touch, and shown from the start if asked', async () => {
    const screen = await show(buttons(2), { ...options, input: { showFocus: true } });
    const edge = () => screen.colorAt({ x: 1, y: 20 });
    const ringed = edge();
    await screen.tap('B1');
    expect(screen.focused).toBeUndefined();
    expect(edge()).not.toBe(ringed);
    expect(await visit(screen, 2)).toEqual(['B1', 'B0']);
    expect(edge()).toBe(ringed);
  });

  test('moves by Tab, Shift+Tab and the arrows, and starts at autoFocus', async () => {
    const screen = await show(
      [
        ...buttons(2),
        <Button key="auto" autoFocus>
          Auto
        </Button>,
      ],
      options,
    );
    const after = async (key, shift) => {
      await screen.input({ type: 'key', phase: 'down', key, shift });
      return screen.focused.name;
    };
    expect([await after('Tab'), await after('Tab', true), await after('ArrowUp'), await after('ArrowRight')]).toEqual([
      'Auto',
      'B1',
      'B0',
      'B1',
    ]);
  });

  test('goes to a neighbour, which is not pressed, when the held button is unmounted', async () => {
    const { log, handlers } = pressLog();
    const page = (names) =>
      names.map((name) => (
        <Button key={name} {...handlers}>
          {name}
        </Button>
      ));
    const screen = await show(page(['A', 'B', 'C']), options);
    await screen.turnTo('B');
    await screen.keyDown('Enter');
    await screen.turn(1);
    expect(screen.focused.name).toBe('B');
    await screen.rerender(page(['A', 'C']));
    expect(screen.focused.name).toBe('C');
    await screen.keyDown('Enter');
    await screen.keyUp('Enter');
    expect(log).toEqual(['in', 'cancelled']);
  });

  test('is held inside a dialog, with what lies above it, and restored after it', async () => {
    function Page() {
      const [step, setStep] = useState(0);
      return (
        <>
          {buttons(1)}
          <Button onPress={() => setStep(1)}>Ask</Button>
          <Dialog open={step === 1} onClose={() => setStep(0)} onConfirm={() => setStep(2)} />
          <Dialog open={step === 2} confirmLabel="Done" onClose={() => setStep(0)} />
          <Overlay placement="top-right" priority={30}>
            <Button>Alarm</Button>
          </Overlay>
        </>
      );
    }
    const screen = await show(<Page />, options);
    await screen.turnTo('Ask');
    await screen.press();
    expect([screen.focused.name, ...(await visit(screen, 4))]).toEqual(['Cancel', 'OK', 'Alarm', 'Cancel', 'OK']);
    await screen.press();
    expect(screen.focused.name).toBe('Done');
    await screen.press('Escape');
    expect(screen.focused.name).toBe('Ask');
  });
});

describe('ScrollView', () => {
  test('follows a drag to its ends, and tells of it', async () => {
    const offsets = [];
    const screen = await show(
      <ScrollView height={100} padding={5} onScroll={(offset) => offsets.push(offset)}>
        {buttons(5)}
      </ScrollView>,
      options,
    );
    await screen.drag('B1', { dy: -30, steps: 2 });
    expect(screen.getByRole('button', { name: 'B1' }).rect.y).toBe(15);
    await screen.drag('B2', { dy: -500 });
    await screen.drag('B3', { dy: 500 });
    expect(offsets).toEqual([15, 30, 110, 0]);
  });

  test('goes from end to end by its thumb', async () => {
    const screen = await show(
      <ScrollView height={100}>
        <Box height={10_000} />
      </ScrollView>,
      options,
    );
    await screen.drag({ x: 474, y: 8 }, { dy: 42 });
    expect(screen.getByRole('region').value).toBe(4950);
    await screen.drag({ x: 474, y: 50 }, { dy: 42 });
    expect(screen.getByRole('region').value).toBe(9900);
  });

  test('takes only drags along its own axis, so that scrollers nest', async () => {
    const screen = await show(
      <ScrollView height={100}>
        <ScrollView horizontal flexShrink={0}>
          {buttons(20)}
        </ScrollView>
        {lines(20)}
      </ScrollView>,
      options,
    );
    await screen.drag('B3', { dx: -40, dy: -5 });
    await screen.drag('B3', { dx: -5, dy: -12 });
    expect(screen.getAllByRole('region').map(({ value }) => value)).toEqual([12, 40]);
  });

  test('ignores drags while disabled, scrolls by its ref, and comes back when the content shrinks', async () => {
    const ref = createRef();
    const view = (count) => (
      <ScrollView ref={ref} disabled height={100}>
        {buttons(count)}
      </ScrollView>
    );
    const screen = await show(view(10), options);
    await screen.drag('B1', { dy: -30 });
    expect(ref.current.offset).toBe(0);
    await screen.act(() => ref.current.scrollTo(Infinity));
    expect(ref.current.offset).toBe(300);
    await screen.rerender(view(3));
    expect(ref.current.offset).toBe(20);
    await screen.rerender(view(10));
    expect(ref.current.offset).toBe(20);
  });

  test('brings the focus wholly into view, also when layout pushes it out', async () => {
    const view = (above) => (
      <ScrollView height={100}>
        <Box height={above} />
        {buttons(6)}
      </ScrollView>
    );
    const screen = await show(view(10), options);
    const inView = () => screen.focused.rect.y >= 0 && screen.focused.rect.y <= 60;
    for (let turn = 0; turn < 9; turn++) {
      await screen.turn(1);
      expect(inView()).toBe(true);
    }
    await screen.rerender(view(50));
    expect([screen.focused.name, inView()]).toEqual(['B2', true]);
  });

  test('keeps the focus in view when the content shrinks and grows back', async () => {
    const page = (gap) => (
      <ScrollView height={100}>
        <Box height={gap} />
        <Button>Last</Button>
      </ScrollView>
    );
    const screen = await show(page(200));
    await screen.turnTo('Last');
    await screen.rerender(page(0));
    await screen.rerender(page(200));
    expect(screen.focused).toMatchObject({ name: 'Last', visible: true });
  });

  test('hides the focus at a drag, though the knob was turned after the finger came down', async () => {
    const screen = await show(<ScrollView height={100}>{buttons(6)}</ScrollView>, options);
    await screen.pointerDown({ x: 20, y: 90 });
    await screen.turn(1);
    expect(screen.focused).toBeDefined();
    await screen.pointerMove({ x: 20, y: 0 });
    expect(screen.focused).toBeUndefined();
  });

  test('lets the encoder read text that has no controls, and then moves on', async () => {
    const screen = await show(
      <>
        <ScrollView height={100} name="Text">
          {lines(14)}
        </ScrollView>
        <Button>After</Button>
      </>,
      options,
    );
    expect(await visit(screen, 5)).toEqual(['Text', 'Text', 'Text', 'Text', 'After']);
    expect(screen.getByText('Line 13').visible).toBe(true);
  });
});

describe('Tabs', () => {
  function Counter() {
    const [count, setCount] = useState(0);
    return <Button onPress={() => setCount(count + 1)}>Count {count}</Button>;
  }
  const tabs = (props) => (
    <Tabs {...props}>
      <Tab id="a" title="First">
        <Counter />
      </Tab>
      <Tab id="b" title="Second">
        <Label>Page two</Label>
      </Tab>
      <Tab id="c" title="Third" disabled />
    </Tabs>
  );

  test.each([
    [false, 'Count 1'],
    [true, 'Count 0'],
  ])('switch by touch and encoder; with unmountInactive %s the page then says %s', async (unmountInactive, text) => {
    const screen = await show(tabs({ unmountInactive }), options);
    await screen.tap('Count 0');
    await screen.tap('Second');
    await screen.tap('Third');
    expect(screen.getByRole('tabpanel').text).toBe('Page two');
    await screen.turnTo('First');
    await screen.press();
    expect(screen.getByRole('tabpanel').text).toBe(text);
  });

  test('with a value, only ask for a change', async () => {
    const asked = [];
    const screen = await show(tabs({ value: 'b', onChange: (id) => asked.push(id), placement: 'bottom' }), options);
    await screen.tap('First');
    await screen.tap('Second');
    expect([asked, screen.getByRole('tabpanel').name, screen.getByRole('tablist').rect.y]).toEqual([
      ['a'],
      'Second',
      232,
    ]);
  });
});

test('a control of your own gets drags, turns and keys from the public hooks', async () => {
  const log = [];
  function Pad({ dialog }) {
    const control = useControl({
      onDrag: ({ x, y, dx, dy }) => log.push([x, y, dx, dy]),
      onPress: () => log.push('press'),
      onTurn: (steps) => log.push(steps) > 0,
      onKey: (key) => key === 'x' && log.push('own x') > 0,
    });
    useKeys((key) => void log.push(key));
    return (
      <Row>
        <Box margin={10} width={50} height={50} control={control} />
        <Button />
        <Dialog open={dialog} />
      </Row>
    );
  }
  const screen = await show(<Pad dialog={false} />, options);
  await screen.drag({ x: 20, y: 30 }, { dx: 100, dy: 5 });
  await screen.turn(-3);
  await screen.type('xy');
  await screen.rerender(<Pad dialog />);
  await screen.type('z');
  expect(log).toEqual([[110, 25, 100, 5], -1, -1, 'own x', 'y']);
});
