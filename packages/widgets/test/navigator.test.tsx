import { BackButton, Button, Label, Navigator, Switch, useKeys, useLeaveGuard, useNavigation } from 'blitkit/widgets';
import { createRef, useState } from 'react';
import { describe, expect, test } from 'vitest';
import { crisp, deferred, samePixels, show } from './helpers.tsx';

function Home({ keys = [] }) {
  const { push } = useNavigation();
  const [count, setCount] = useState(0);
  useKeys((key) => void keys.push(key));
  return (
    <>
      <Button onPress={() => setCount(count + 1)}>Count {count}</Button>
      <Button onPress={() => push('pump', { id: 2 })}>Open</Button>
    </>
  );
}

function Pump({ id, write }) {
  const { back } = useNavigation();
  const [unsaved, setUnsaved] = useState(false);
  useLeaveGuard(unsaved);
  const save = () => {
    setUnsaved(false);
    back();
  };
  return (
    <>
      <Switch label={`Pump ${id}`} value={unsaved} onChange={write ?? setUnsaved} />
      <Button onPress={save}>Save</Button>
      <BackButton />
    </>
  );
}

const pages = { home: Home, pump: Pump, about: () => <Label>About</Label> };

async function start(props = {}, options = {}) {
  const ref = createRef();
  const screen = await show(<Navigator pages={pages} ref={ref} {...props} />, { theme: crisp, ...options });
  return { screen, go: (move) => screen.act(() => move(ref.current)), stack: () => ref.current.stack.join() };
}

async function hold(screen) {
  await screen.input({ type: 'key', phase: 'down', key: 'Enter' });
  await screen.advance(600);
  await screen.input({ type: 'key', phase: 'up', key: 'Enter' });
}

test.each([
  ['its button', (screen) => screen.tap('Back')],
  ['Escape', (screen) => screen.press('Escape')],
  ['a long push', (screen) => screen.turn(1).then(() => hold(screen))],
])('a page gets its parameters, and %s leads back to the state that was left', async (_, back) => {
  const { screen } = await start();
  for (const name of ['Count 0', 'Open']) await screen.tap(name);
  expect(screen.texts()).toEqual(['Pump 2', 'Save', 'Back']);
  await back(screen);
  expect(screen.texts()).toEqual(['Count 1', 'Open']);
});

test('the focus enters a page at its first control, and returns to where it was', async () => {
  const { screen } = await start({}, { input: { showFocus: true } });
  await screen.turn(1);
  await screen.press('Enter');
  expect(screen.getByRole('switch').focused).toBe(true);
  await screen.turn(2);
  await screen.press('Enter');
  expect(screen.getByRole('button', { name: 'Open' }).focused).toBe(true);
  await screen.press('Enter');
  expect(screen.texts()[0]).toBe('Pump 2');
});

test('after a change of page that the operator did not ask for, a push works nothing', async () => {
  const { screen, go } = await start({}, { input: { showFocus: true } });
  await go(({ push }) => push('pump', { id: 1 }));
  await screen.press('Enter');
  expect(screen.getByRole('switch').value).toBe(false);
});

test('a page without controls is left by a long push, and a held Escape leaves one page only', async () => {
  const { screen, go, stack } = await start();
  await go(({ push }) => [push('pump', { id: 1 }), push('pump', { id: 2 }), push('about')]);
  await hold(screen);
  expect(stack()).toBe('home,pump,pump');
  for (let repeat = 0; repeat < 3; repeat++) await screen.input({ type: 'key', phase: 'down', key: 'Escape' });
  expect(stack()).toBe('home,pump');
});

test('push, replace, reset, back and home', async () => {
  const { go, stack } = await start();
  const stacks = [];
  for (const move of [
    ({ back }) => back(),
    ({ push }) => [push('pump', { id: 1 }), push('pump', { id: 1 })],
    ({ replace }) => replace('about'),
    ({ push, home }) => [push('pump', { id: 1 }), home()],
    ({ push, reset }) => [push('about'), reset('pump', { id: 3 })],
  ]) {
    await go(move);
    stacks.push(stack());
  }
  expect(stacks).toEqual(['home', 'home,pump', 'home,about', 'home', 'pump']);
});

test('a covered page hears no keys', async () => {
  const keys = [];
  const { screen } = await start({ initial: ['home', { keys }] });
  await screen.press('a');
  await screen.tap('Open');
  await screen.press('b');
  expect(keys).toEqual(['a']);
});

describe('with unsaved edits', () => {
  async function edited() {
    const started = await start();
    for (const name of ['Open', 'Pump 2']) await started.screen.tap(name);
    return started;
  }

  test('going back asks, and Cancel keeps them', async () => {
    const { screen, stack } = await edited();
    for (const name of ['Back', 'Cancel']) await screen.tap(name);
    expect([stack(), screen.getByRole('switch').value]).toEqual(['home,pump', true]);
    await screen.press('Escape');
    await screen.tap('Discard');
    expect(screen.texts()).toEqual(['Count 0', 'Open']);
  });

  test('a page may be covered, and is still guarded there, unless the caller discards', async () => {
    const { screen, go, stack } = await edited();
    await go(({ push, home }) => [push('about'), home()]);
    expect([stack(), screen.getByRole('dialog').name]).toEqual(['home,pump,about', 'Discard changes?']);
    await go(({ home }) => home({ discard: true }));
    expect(screen.texts()).toEqual(['Count 0', 'Open']);
  });

  test('a handler that saves and leaves is not asked', async () => {
    const { screen } = await edited();
    await screen.tap('Save');
    expect(screen.texts()).toEqual(['Count 0', 'Open']);
  });
});

describe('a slide', () => {
  test.each([
    ['en', 1],
    ['he', -1],
  ])('in %s comes from the end, takes no press, and ends on the same picture as none', async (locale, side) => {
    const { screen } = await start({ slide: true }, { locale });
    await screen.tap('Open');
    await screen.advance(100);
    expect(Math.sign(screen.getByRole('main', { name: 'pump' }).rect.x)).toBe(side);
    await screen.tap({ x: 240, y: 20 });
    await screen.advance(100);
    const plain = await start({}, { locale });
    await plain.screen.tap('Open');
    expect([samePixels(screen.picture(), plain.screen.picture()), screen.clock.pendingTimers]).toEqual([true, 0]);
  });

  test('moves pixels on the chip', async () => {
    const { screen } = await start({ slide: true });
    await screen.tap('Open');
    await screen.advance(66);
    expect((await screen.advance(33)).operations).toMatchSnapshot();
  });

  test('does not carry a failed write away unseen', async () => {
    const answer = deferred();
    const { screen, go } = await start({ slide: true }, { onError() {} });
    await go(({ push }) => push('pump', { id: 1, write: () => answer.promise }));
    await screen.advance(200);
    for (const name of ['Pump 1', 'Back']) await screen.tap(name);
    await screen.act(() => answer.reject(new Error('Refused')));
    expect(screen.getByTestId('failure-notice').text).toBe('Pump 1: Refused');
  });
});

test('mistakes are named', async () => {
  const { go } = await start();
  await expect(go(({ push }) => push('pmup'))).rejects.toThrow(/"pmup".*pump/);
  await expect(go(({ push }) => push('pump', 2))).rejects.toThrow('the parameters of pump');
  const endless = ({ push }) => Array.from({ length: 50 }, (_, id) => push('about', { id }));
  await expect(go(endless)).rejects.toThrow('50 pages are open');
  await expect(start({ pages: { home: <Home /> } })).rejects.toThrow('components by name');
  await expect(show(<BackButton />)).rejects.toThrow('inside a Navigator');
});
