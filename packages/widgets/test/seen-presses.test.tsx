import { Box, Button, Dialog, Label, List, NumberField, Overlay, Select, Switch, TextField } from 'blitkit/widgets';
import { useState } from 'react';
import { describe, expect, test } from 'vitest';
import { crisp, deferred, Kept, pressLog, show } from './helpers.tsx';
import { keyEvents, middleOf, onSlowBus, send, tapEvents } from './raw-input.ts';

const options = { theme: crisp };

describe('on a slow bus', () => {
  function Tank({ log }) {
    const [open, setOpen] = useState(false);
    const confirm = <Button hotkey="F1" flex={1} height={150} onPress={() => log.push('confirmed')} />;
    return (
      <>
        <Button flex={1} onPress={() => setOpen(true)} />
        <Dialog open={open} actions={confirm} onClose={() => log.push('closed')} />
      </>
    );
  }
  const MIDDLE = tapEvents({ x: 240, y: 136 });

  test.each([
    ['touch', MIDDLE, MIDDLE, 'confirmed'],
    ['push', keyEvents(), keyEvents(), 'confirmed'],
    ['hotkey', MIDDLE, keyEvents('F1'), 'confirmed'],
    ['Escape', MIDDLE, keyEvents('Escape'), 'closed'],
  ])('a %s does nothing to a dialog until it is on the glass', async (_, open, answer, result) => {
    const log = [];
    const bus = await onSlowBus(<Tank log={log} />, { input: { showFocus: true } });
    bus.hold();
    await bus.send(open);
    await bus.wait(5000);
    await bus.send(answer);
    await bus.release();
    expect(log).toEqual([]);
    await bus.wait(300);
    await bus.send(answer);
    expect(log).toEqual([result]);
  });

  test('the guard time runs from when the dialog appears, not from the first tap', async () => {
    const log = [];
    const bus = await onSlowBus(<Tank log={log} />, { input: { guardTime: 500 } });
    bus.hold();
    await bus.send(MIDDLE);
    await bus.wait(5000);
    await bus.release();
    await bus.wait(499);
    await bus.send(MIDDLE);
    expect(log).toEqual([]);
    await bus.wait(1);
    await bus.send(MIDDLE);
    expect(log).toEqual(['confirmed']);
  });

  const go = ({ key, ...props }) => <Button key={key} height={60} {...props} />;
  test.each([
    ['has moved there', (on) => go({ onPress: on, marginTop: 100 }), (on) => go({ onPress: on })],
    ['has been enabled', (on) => go({ onPress: on, disabled: true }), (on) => go({ onPress: on })],
    ['has other words', (on) => go({ onPress: on, children: 'Stop' }), (on) => go({ onPress: on, children: 'Start' })],
    [
      'has another subject',
      (on) => go({ onPress: on, subject: 1, tone: 'danger' }),
      (on) => go({ onPress: on, subject: 2 }),
    ],
    ['has been switched', (on) => <Switch value onChange={on} />, (on) => <Switch value={false} onChange={on} />],
    [
      'has been uncovered',
      (on) => [go({ onPress: on, key: 1 }), <Box key={2} position="absolute" width={99} height={99} background="ok" />],
      (on) => [go({ onPress: on, key: 1 })],
    ],
    [
      'has another row',
      (on) => <List items={['a', 'b']} keyOf={String} onSelect={on} />,
      (on) => <List items={['b']} keyOf={String} onSelect={on} />,
    ],
  ])('a control that %s takes no touch until that is shown', async (_, before, after) => {
    let presses = 0;
    const bus = await onSlowBus(before(() => presses++));
    bus.hold();
    bus.app.render(after(() => presses++));
    await bus.send(tapEvents({ x: 20, y: 20 }));
    await bus.release();
    expect(presses).toBe(0);
    await bus.send(tapEvents({ x: 20, y: 20 }));
    expect(presses).toBe(1);
  });

  test('what has not changed works at once, with a live number in it too, and so does every release', async () => {
    const { log, handlers } = pressLog();
    const page = (bar) => go({ ...handlers, children: `Vent ${bar} bar` });
    const bus = await onSlowBus(page(1.5));
    bus.hold();
    bus.app.render(page(-12));
    await bus.send([...tapEvents({ x: 20, y: 20 }), ...tapEvents({ x: 20, y: 20 })]);
    expect(log).toEqual(['in', 'out', 'press', 'in', 'out', 'press']);
  });

  test('a push may follow a turn at once, but not a ring that is visibly late', async () => {
    const log = [];
    const page = ['A', 'B', 'C'].map((name) => go({ key: name, children: name, onPress: () => log.push(name) }));
    const bus = await onSlowBus(page, { input: { showFocus: true } });
    bus.hold();
    await bus.send([{ type: 'turn', steps: 1 }, ...keyEvents(), { type: 'turn', steps: 1 }]);
    await bus.wait(200);
    await bus.send(keyEvents());
    expect(log).toEqual(['B']);
  });

  test('digits typed ahead of the keypad are kept, and Enter waits for it', async () => {
    const log = [];
    const bus = await onSlowBus(<Kept input={NumberField} initial={1} log={log} />);
    bus.hold();
    await bus.send([...tapEvents({ x: 20, y: 20 }), ...['4', '2', 'Enter'].flatMap(keyEvents)]);
    await bus.release();
    expect(log).toEqual([]);
    await bus.send(keyEvents());
    expect(log).toEqual([42]);
  });

  test('nothing acts until the backlight is on, nor in the double tap that wakes it', async () => {
    const { log, handlers } = pressLog();
    let lighting = deferred();
    const bus = await onSlowBus(go(handlers), { display: { backlight: (on) => (on ? lighting.promise : undefined) } });
    const tap = () => bus.send(tapEvents({ x: 20, y: 20 }));
    await tap();
    lighting.resolve();
    await bus.app.display.sleep();
    await tap();
    await bus.release();
    await tap();
    await bus.app.display.sleep();
    lighting = deferred();
    await tap();
    await bus.wait(1000);
    await tap();
    expect(log).toEqual([]);
    lighting.resolve();
    await bus.release();
    await bus.wait(300);
    await tap();
    expect(log).toEqual(['in', 'out', 'press']);
  });
});

describe('the second half of a double tap', () => {
  function Alarms({ log, view }) {
    const [alarms, setAlarms] = useState(['Hot', 'Dry', 'Low']);
    const acknowledge = (alarm) => {
      log.push(alarm);
      setAlarms(alarms.filter((other) => other !== alarm));
    };
    return view(alarms, acknowledge);
  }
  const VIEWS = {
    'a keyed button': ([alarm], ack) => <Button key={alarm} onPress={() => ack(alarm)} />,
    'a button with a subject': ([alarm], ack) => <Button subject={alarm} onPress={() => ack(alarm)} />,
    "a banner's one button": ([alarm], ack) => (
      <Overlay placement="top" width="100%">
        <Button onPress={() => ack(alarm)}>Acknowledge</Button>
        <Label>{alarm}</Label>
      </Overlay>
    ),
    'a list': (alarms, ack) => <List items={alarms} keyOf={String} onSelect={ack} />,
  };

  test.each(Object.keys(VIEWS))('does not acknowledge the next alarm of %s', async (name) => {
    const log = [];
    const screen = await show(<Alarms log={log} view={VIEWS[name]} />, options);
    await send(screen, [...tapEvents({ x: 20, y: 20 }), ...tapEvents({ x: 26, y: 14 })]);
    expect(log).toEqual(['Hot']);
    await screen.advance(300);
    await send(screen, tapEvents({ x: 20, y: 20 }));
    await screen.tap({ x: 20, y: 20 });
    expect(log).toEqual(['Hot', 'Dry', 'Low']);
  });

  test.each(Object.keys(VIEWS))('nor does that of a double push, with %s', async (name) => {
    const log = [];
    const screen = await show(<Alarms log={log} view={VIEWS[name]} />, { ...options, input: { showFocus: true } });
    await send(screen, [...keyEvents(), ...keyEvents(), ...keyEvents()]);
    expect(log).toEqual(['Hot']);
  });

  test("does not work the switch under a Select's list", async () => {
    const log = [];
    const screen = await show(
      <>
        <Kept input={Select} label="Mode" initial="a" options={['a', 'b']} log={log} />
        <Kept input={Switch} initial={false} flex={1} log={log} />
      </>,
      options,
    );
    await screen.tap('Mode');
    const tap = tapEvents(middleOf(screen.getByRole('option', { name: 'b' })));
    await send(screen, [...tap, ...tap]);
    expect(log).toEqual(['b']);
  });

  test('is a second press of a key, though Shift has changed its letter, and of its neighbour', async () => {
    const log = [];
    const screen = await show(<Kept input={TextField} label="Name" initial="" log={log} />, options);
    await screen.tap('Name');
    const at = (name) => tapEvents(middleOf(screen.getByRole('button', { name })));
    await send(screen, [...at('Shift'), ...at('a'), ...at('a'), ...at('s'), ...at('s'), ...at('OK')]);
    expect(log).toEqual(['Aass']);
  });

  test('acts when the guard time is 0', async () => {
    const log = [];
    const screen = await show(<Alarms log={log} view={VIEWS['a list']} />, { ...options, input: { guardTime: 0 } });
    await send(screen, [...tapEvents({ x: 20, y: 20 }), ...tapEvents({ x: 20, y: 20 })]);
    expect(log).toEqual(['Hot', 'Dry']);
  });
});

test.each([
  ['a Switch that is switched', (on, log) => <Switch value={on} onChange={(next) => log.push(next)} />],
  ['Start that becomes Stop', (on, log) => <Button onPress={() => log.push(on)}>{on ? 'Stop' : 'Start'}</Button>],
  ['a button whose subject changes', (on, log) => <Button subject={Number(on)} onPress={() => log.push(on)} />],
])('%s under the finger is not pressed by the release', async (_, control) => {
  const log = [];
  const screen = await show(control(false, log), options);
  await screen.pointerDown({ x: 20, y: 20 });
  await screen.rerender(control(true, log));
  await screen.pointerUp();
  expect(log).toEqual([]);
});

describe('when the focused control', () => {
  const pumps = (log, first, more) => (
    <>
      {first && (
        <Button onPress={() => log.push('first')} {...first}>
          First
        </Button>
      )}
      <Button onPressIn={() => log.push('second')}>Second</Button>
      {more}
    </>
  );

  test.each([
    ['goes', undefined],
    ['is disabled', { disabled: true }],
    ['is hidden', { hidden: true }],
  ])('%s, the next push works nothing, and the one after works', async (_, change) => {
    const log = [];
    const screen = await show(pumps(log, {}), options);
    await screen.turnTo('First');
    await screen.rerender(pumps(log, change));
    await screen.advance(5000);
    await screen.press();
    expect([log, screen.focused.name]).toEqual([[], 'Second']);
    await screen.press();
    expect(log).toEqual(['second']);
  });

  test('goes with a dialog that closes by itself, the push does not work what is behind', async () => {
    const log = [];
    const screen = await show(pumps(log, {}), options);
    await screen.turnTo('First');
    await screen.rerender(pumps(log, {}, <Dialog onClose={() => {}} />));
    await screen.rerender(pumps(log, {}));
    await screen.press();
    expect([log, screen.focused.name]).toEqual([[], 'First']);
  });

  test("is a list's row that goes, the push does not choose the next", async () => {
    const log = [];
    const list = (items) => <List items={items} keyOf={String} onSelect={(item) => log.push(item)} />;
    const screen = await show(list(['a', 'b']), options);
    await screen.turn(1);
    await screen.rerender(list(['b']));
    await screen.press();
    expect(log).toEqual([]);
    await screen.press();
    expect(log).toEqual(['b']);
  });
});
