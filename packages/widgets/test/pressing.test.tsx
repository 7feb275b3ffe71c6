import { Box, Button, Dialog, Label, Row, ScrollView, useControl } from 'blitkit/widgets';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { crisp, pressLog, show } from './helpers.tsx';

async function showButton(props = {}, options = {}) {
  const { log, handlers } = pressLog();
  const button = (more, beside) => (
    <>
      <Button margin={50} width={100} {...handlers} {...props} {...more}>
        Jog
      </Button>
      {beside}
    </>
  );
  return { log, button, screen: await show(button(), { theme: crisp, ...options }) };
}

describe('a button', () => {
  test('is pressed by a tap, and by the encoder once the focus shows', async () => {
    const { log, screen } = await showButton();
    await screen.tap('Jog');
    expect(log.splice(0)).toEqual(['in', 'out', 'press']);
    await screen.press();
    expect([log.length, screen.focused.name]).toEqual([0, 'Jog']);
    await screen.press();
    expect(log).toEqual(['in', 'out', 'press']);
  });

  test('does not fire when released outside, even after coming back', async () => {
    const { log, screen } = await showButton();
    await screen.drag('Jog', { dy: 60 });
    await screen.pointerDown('Jog');
    await screen.pointerMove({ x: 300, y: 200 });
    await screen.pointerMove('Jog');
    await screen.pointerUp();
    expect(log).toEqual(['in', 'cancelled', 'in', 'cancelled']);
  });

  test('does nothing while disabled', async () => {
    const { log, screen } = await showButton({ disabled: true, hotkey: 'F1' });
    await screen.tap('Jog');
    await screen.turn(1);
    await screen.press();
    await screen.press('F1');
    expect([log, screen.focused]).toEqual([[], undefined]);
  });

  test('fires a long press in place of a press', async () => {
    const { log, screen } = await showButton({ onLongPress: () => log.push('long') });
    await screen.hold('Jog', 599);
    await screen.hold('Jog', 600);
    expect(log).toEqual(['in', 'out', 'press', 'in', 'long', 'out']);
  });

  test('repeats while held, by its hotkey too, and then leaves no timer', async () => {
    const { log, screen } = await showButton({ repeat: true, hotkey: 'F1' });
    await screen.keyDown('F1');
    await screen.keyDown('F1');
    await screen.advance(650);
    await screen.keyUp('F1');
    expect(log).toEqual(['in', 'press', 'press', 'press', 'out']);
    expect(screen.clock.pendingTimers).toBe(0);
  });
});

describe.each([
  ['pointer', (screen) => screen.pointerDown('Jog'), (screen) => screen.pointerUp()],
  ['encoder', (screen) => screen.turn(1).then(() => screen.keyDown('Enter')), (screen) => screen.keyUp('Enter')],
])('onPressOut follows onPressIn by %s', (_, hold, letGo) => {
  const Bomb = () => {
    throw new Error('boom');
  };
  test.each([
    ['it is unmounted', ({ screen }) => screen.rerender(null)],
    ['it is disabled', ({ screen, button }) => screen.rerender(button({ disabled: true }))],
    ['it is hidden', ({ screen, button }) => screen.rerender(button({ hidden: true }))],
    [
      'it is disabled and loses its handler',
      ({ screen, button }) => screen.rerender(button({ disabled: true, onPressOut: undefined })),
    ],
    ['a dialog opens', ({ screen, button }) => screen.rerender(button({}, <Dialog title="Stop" onClose={() => {}} />))],
    ['a component throws', ({ screen, button }) => screen.rerender(button({}, <Bomb />))],
    ['input is lost', ({ screen }) => screen.input({ type: 'lost' })],
    ['the display sleeps', ({ screen }) => screen.act(() => screen.display.sleep())],
    ['the app closes', ({ screen }) => screen.close()],
    [
      'the display is lost',
      ({ screen, button }) => {
        screen.emulator.faults.unplugged = true;
        return screen.rerender(button({ variant: 'danger' }));
      },
    ],
  ])('when %s', async (_, interrupt) => {
    const setup = await showButton({}, { onError: () => {} });
    await hold(setup.screen);
    expect(setup.log).toEqual(['in']);
    await interrupt(setup);
    expect(setup.log).toEqual(['in', 'cancelled']);
    await letGo(setup.screen);
    expect(setup.log).toEqual(['in', 'cancelled']);
  });
});

test('presses come in pairs under any mix of input and changes', async () => {
  const point = fc.record({
    type: fc.constant('pointer'),
    phase: fc.constantFrom('down', 'down', 'move', 'up', 'cancel'),
    x: fc.nat(150),
    y: fc.nat(120),
  });
  const key = fc.record({
    type: fc.constant('key'),
    phase: fc.constantFrom('down', 'up'),
    key: fc.constantFrom('Enter', 'F1', 'Tab'),
  });
  const change = fc.record({ count: fc.nat(4), off: fc.nat(4), dialog: fc.boolean() });
  const step = fc.oneof(point, point, key, fc.constantFrom({ type: 'turn', steps: 1 }, { type: 'lost' }), change);
  const held = new Set();
  let presses = 0;
  const handlers = (id) => ({
    onPressIn() {
      expect(held.has(id)).toBe(false);
      held.add(id);
      presses++;
    },
    onPressOut: () => expect(held.delete(id)).toBe(true),
  });
  const page = ({ count, off, dialog }) => (
    <ScrollView width={120} height={100}>
      {Array.from({ length: count }, (_, id) => (
        <Button key={id} disabled={id === off} hotkey={id ? undefined : 'F1'} {...handlers(id)} />
      ))}
      <Dialog open={dialog} actions={<Button {...handlers('dialog')} />} />
    </ScrollView>
  );
  const screen = await show(null, { theme: crisp, input: { guardTime: 0 } });
  for (const steps of fc.sample(fc.array(step, { minLength: 20, maxLength: 30 }), { seed: 2, numRuns: 25 })) {
    await screen.rerender(page({ count: 4 }));
    for (const each of steps) await (each.type ? screen.input(each) : screen.rerender(page(each)));
    await screen.input({ type: 'lost' });
    expect(held.size).toBe(0);
  }
  expect(presses).toBeGreaterThan(30);
});

describe('hit testing', () => {
  test.each([0, 90, 180, 270])('at %i degrees, the panel pixel that shows a corner presses it', async (rotation) => {
    const corners = {
      '#ff0000': { left: 0, top: 0 },
      '#00ff00': { right: 0, top: 0 },
      '#0000ff': { left: 0, bottom: 0 },
      '#ffffff': { right: 0, bottom: 0 },
    };
    const pressed = [];
    const Corner = ({ color }) => (
      <Box
        position="absolute"
        {...corners[color]}
        width={1}
        height={1}
        background={color}
        control={useControl({ onPress: () => pressed.push(color) })}
      />
    );
    const screen = await show(
      Object.keys(corners).map((color) => <Corner key={color} color={color} />),
      { display: { rotation }, input: { hitSlop: 0 } },
    );
    const { pixels, width } = screen.picture();
    for (const color of Object.keys(corners)) {
      const index = pixels.indexOf(Number.parseInt(color.slice(1), 16));
      for (const phase of ['down', 'up'])
        await screen.input({ type: 'pointer', phase, x: index % width, y: Math.floor(index / width) });
    }
    expect(pressed).toEqual(Object.keys(corners));
  });

  test('what is clipped away or covered cannot be pressed', async () => {
    const { log, handlers } = pressLog();
    const screen = await show(
      <Box clip height={20} width={200}>
        <Button {...handlers} />
        <Box position="absolute" left={100} width={100} height={20} background="ok" />
      </Box>,
    );
    await screen.tap({ x: 50, y: 35 });
    await screen.tap({ x: 150, y: 10 });
    expect(log).toEqual([]);
    await screen.tap({ x: 50, y: 10 });
    expect(log).toContain('press');
  });
});

describe('for gloves', () => {
  test('hit slop presses the nearest control, but never one beside a disabled one that was hit', async () => {
    const log = [];
    const screen = await show(
      <Row>
        <Button width={40} marginRight={30} onPress={() => log.push('a')} />
        <Button width={40} onPress={() => log.push('b')} />
        <Button width={40} disabled />
      </Row>,
      { input: { hitSlop: 20 } },
    );
    for (const [x, y] of [
      [50, 10],
      [60, 10],
      [10, 59],
      [10, 60],
      [112, 10],
    ])
      await screen.tap({ x, y });
    expect(log).toEqual(['a', 'b', 'a']);
  });

  test('a bouncing contact is one press', async () => {
    const { log, screen } = await showButton({}, { input: { debounce: 30 } });
    for (let bounce = 0; bounce < 3; bounce++) {
      await screen.pointerDown('Jog');
      await screen.pointerUp();
      await screen.advance(29);
    }
    expect(log).toEqual(['in']);
    await screen.advance(1);
    expect(log.splice(0)).toEqual(['in', 'out', 'press']);
    await screen.turn(1);
    for (const phase of ['down', 'up', 'down', 'up']) await screen.input({ type: 'key', key: 'Enter', phase });
    await screen.advance(30);
    expect(log).toEqual(['in', 'out', 'press']);
  });

  test('a drag below the threshold is a tap; one above it scrolls and cancels the press', async () => {
    const { log, handlers } = pressLog();
    const screen = await show(
      <ScrollView height={100}>
        <Button height={300} {...handlers}>
          <Label>Tall</Label>
        </Button>
      </ScrollView>,
      { input: { dragThreshold: 20 } },
    );
    await screen.drag({ x: 50, y: 60 }, { dy: -19 });
    await screen.drag({ x: 50, y: 60 }, { dy: -20 });
    expect(log).toEqual(['in', 'out', 'press', 'in', 'cancelled']);
    expect(screen.getByRole('region').value).toBe(20);
  });
});
