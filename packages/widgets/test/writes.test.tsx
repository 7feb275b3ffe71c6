import {
  Button,
  Dialog,
  Label,
  NumberField,
  Slider,
  Stepper,
  Switch,
  Tab,
  Tabs,
  TextField,
  useCommit,
} from 'blitkit/widgets';
import { useState } from 'react';
import { describe, expect, test } from 'vitest';
import { crisp, deferred, Kept, show } from './helpers.tsx';
import { onSlowBus, tapEvents } from './raw-input.ts';

async function showNoting(element, options = {}) {
  const errors = [];
  const screen = await show(element, { theme: crisp, onError: (error) => errors.push(error.message), ...options });
  return { screen, errors, notice: () => screen.queryByTestId('failure-notice')?.text };
}

describe('a write that fails', () => {
  const tabs = (onChange, props) => (
    <Tabs {...props}>
      <Tab title="Settings">
        <NumberField label="Level" value={1} onChange={onChange} />
        <Switch label="Pump" value={false} onChange={onChange} />
      </Tab>
      <Tab title="Other" />
    </Tabs>
  );

  test.each([
    ['unmounted', { unmountInactive: true }],
    ['hidden', {}],
  ])('after its page was %s reaches onError and the operator, one at a time', async (_, props) => {
    const answer = deferred();
    const { screen, errors, notice } = await showNoting(tabs(() => answer.promise, props));
    for (const name of ['Level', '5', 'OK', 'Pump', 'Other']) await screen.tap(name);
    await screen.act(() => answer.reject(new Error('Refused')));
    expect(errors).toEqual(
      ['Level', 'Pump'].map((name) => `the write of "${name}" failed while its control was out of sight: Refused`),
    );
    expect(notice()).toBe('Level: Refused');
    await screen.tap('Level: Refused');
    expect(notice()).toBe('Pump: Refused');
    await screen.advance(10_000);
    expect([notice(), screen.clock.pendingTimers]).toEqual([undefined, 0]);
  });

  test('in sight is shown by its control alone', async () => {
    const { screen, errors, notice } = await showNoting(tabs(() => Promise.reject(new Error('Refused'))));
    for (const name of ['Level', '5', 'OK']) await screen.tap(name);
    expect([errors, notice(), screen.getByRole('alert').text]).toEqual([[], undefined, 'Refused']);
  });

  test('reaches only onError when notices are off', async () => {
    const answer = deferred();
    const { screen, errors } = await showNoting(
      tabs(() => answer.promise),
      { failureNotices: false },
    );
    await screen.tap('Pump');
    await screen.rerender(<Label>Gone</Label>);
    await screen.act(() => answer.reject());
    expect([errors.length, screen.texts()]).toEqual([1, ['Gone']]);
  });

  test.each([
    ['rejects', () => Promise.reject(new Error('Locked'))],
    [
      'throws',
      () => {
        throw new Error('Locked');
      },
    ],
  ])('is told once when a confirmation closes its dialog and then %s', async (_, write) => {
    function Ask() {
      const [open, setOpen] = useState(true);
      const confirm = () => {
        setOpen(false);
        return write();
      };
      return <Dialog open={open} title="Stop?" onConfirm={confirm} />;
    }
    const { screen, errors, notice } = await showNoting(<Ask />);
    await screen.tap('OK');
    expect([errors.length, notice()]).toEqual([1, 'Stop?: Locked']);
  });
});

describe('a Button', () => {
  test('shows an asynchronous press as pending, then failed, then done', async () => {
    let answer = deferred();
    const { screen, errors, notice } = await showNoting(<Button onPress={() => answer.promise}>Start</Button>);
    const state = () => [screen.getByRole('button').commitStatus, screen.colorAt({ x: 0, y: 20 })];
    const idle = state();
    await screen.tap('Start');
    const pending = state();
    await screen.act(() => answer.reject(new Error('Door open')));
    const failed = state();
    expect([pending[0], failed[0], new Set([idle[1], pending[1], failed[1]]).size]).toEqual(['pending', 'failed', 3]);
    expect([notice(), errors]).toEqual([undefined, ['onPress of button "Start" threw: Door open']]);
    answer = deferred();
    await screen.tap('Start');
    await screen.act(() => answer.resolve());
    expect(state()).toEqual(idle);
  });

  test('that has gone leaves its failure to a notice', async () => {
    const answer = deferred();
    const { screen, errors, notice } = await showNoting(<Button onPress={() => answer.promise}>Start</Button>);
    await screen.tap('Start');
    await screen.rerender(null);
    await screen.act(() => answer.reject(new Error('Door open')));
    expect([notice(), errors.length]).toEqual(['Start: Door open', 1]);
  });

  test('whose async handler waits for nothing sends no more than any other', async () => {
    const bytes = [];
    for (const onPress of [() => {}, async () => {}]) {
      const screen = await show(<Button onPress={onPress}>Go</Button>, { theme: crisp });
      bytes.push((await screen.tap('Go')).bytes);
    }
    expect(bytes[1]).toBe(bytes[0]);
  });
});

test('a Dialog cannot be cancelled while it writes; in time it says that it does not know, and can be closed', async () => {
  const answer = deferred();
  let closes = 0;
  const dialog = (open) => (
    <Dialog open={open} title="Apply?" timeout={2000} onConfirm={() => answer.promise} onClose={() => closes++} />
  );
  const { screen, notice } = await showNoting(dialog(true));
  await screen.tap('OK');
  await screen.advance(1999);
  await screen.tap('Cancel');
  await screen.press('Escape');
  expect([closes, screen.queryByRole('alert')]).toEqual([0, undefined]);
  await screen.advance(1);
  expect(screen.texts()).toEqual(['Apply?', 'No answer. The outcome is unknown.', 'Close', 'OK']);
  expect(screen.getByRole('button', { name: 'OK' }).disabled).toBe(true);
  await screen.tap('Close');
  await screen.press('Escape');
  await screen.rerender(dialog(false));
  await screen.act(() => answer.reject(new Error('Too late')));
  expect([closes, notice()]).toEqual([2, 'Apply?: Too late']);
});

describe('the keypad', () => {
  test.each([
    ['98.6', { min: 37 * 1.8 + 32, decimals: 1 }, 'en', 98.6],
    ['57.6', { max: Math.fround(57.6), decimals: 1 }, 'en', 57.6],
    ['0.1', { min: Math.fround(0.1), decimals: 1 }, 'en', 0.1],
    ['98.6', { min: 98.64, decimals: 1 }, 'en', 'Minimum is 98.7'],
    ['38', { max: 37.7778 }, 'en', 'Maximum is 37'],
    ['', { value: 357.8 }, 'en', undefined],
    ['1,000', { decimals: 3 }, 'en', 'No "," between thousands'],
    ['1,000.5', { decimals: 3 }, 'en', 'No "," between thousands'],
    ['1.000', { decimals: 3 }, 'de', 'No "." between thousands'],
    ['1,000', { decimals: 3 }, 'de', 1],
    ['1,5', { decimals: 3 }, 'en', 1.5],
    ['0,125', { decimals: 3 }, 'en', 0.125],
    ['1 000', {}, 'fr', 1000],
  ])('given %j with %j in %s comes to %j', async (typed, props, locale, expected) => {
    const log = [];
    const { screen } = await showNoting(
      <NumberField label="It" value={5} onChange={(next) => log.push(next)} {...props} />,
      { locale },
    );
    await screen.tap('It');
    await screen.type(typed);
    await screen.tap('OK');
    if (typeof expected === 'string')
      expect([log, screen.getByRole('alert').text, screen.getAllByText('It').length]).toEqual([[], expected, 2]);
    else expect([log, screen.queryByRole('dialog')]).toEqual([expected === undefined ? [] : [expected], undefined]);
  });

  test('does not wipe a PIN that was not touched', async () => {
    const log = [];
    const { screen } = await showNoting(<Kept input={TextField} label="PIN" masked numeric initial="1234" log={log} />);
    await screen.tap('PIN');
    await screen.tap('OK');
    expect([log, screen.queryByRole('dialog')]).toEqual([[], undefined]);
  });
});

test.each([Slider, Stepper])('float32 limits, steps and values give clean numbers (%#)', async (input) => {
  const log = [];
  const range = { min: Math.fround(0.3), max: Math.fround(57.6), step: Math.fround(0.1) };
  const { screen } = await showNoting(<Kept input={input} initial={Math.fround(56.2)} log={log} {...range} />, {
    input: { showFocus: true },
  });
  expect(screen.texts()).toEqual(['56.2']);
  for (const steps of [1, 99]) {
    await screen.press();
    await screen.turn(steps);
    await screen.press();
  }
  expect(log).toEqual([56.3, 57.6]);
});

test.each([
  ['before', ['the write of "Pump" failed while its control was out of sight: Refused']],
  ['after', []],
])('a page that is left %s a failure reaches the glass', async (when, expected) => {
  const [answer, errors] = [deferred(), []];
  const pump = <Switch label="Pump" value={false} onChange={() => answer.promise} />;
  const bus = await onSlowBus(pump, { onError: (error) => errors.push(error.message) });
  await bus.send(tapEvents({ x: 20, y: 20 }));
  await bus.app.settle();
  bus.hold();
  answer.reject(new Error('Refused'));
  await new Promise(setImmediate);
  if (when === 'after') await bus.release();
  bus.app.render(<Label>Other</Label>);
  await bus.release();
  expect(errors).toEqual(expected);
});

describe('a failure that is still on the bus becomes a notice', () => {
  function Custom({ write, subject }) {
    const { commit, error } = useCommit(false, write, 'Pump', subject);
    return <Button onPress={() => commit(true)}>{error ?? 'Pump'}</Button>;
  }
  const button = (write) => <Button onPress={write}>Pump</Button>;
  const pump = (write, hidden) => <Switch label="Pump" value={false} onChange={write} hidden={hidden} />;

  test.each([
    ['when its Button goes', (write, later) => (later ? null : button(write))],
    ['when its input is hidden', pump],
    ['when its input turns to another subject', (write, later) => <Custom write={write} subject={Number(later)} />],
  ])('%s', async (_, control) => {
    const answer = deferred();
    const write = () => answer.promise;
    const bus = await onSlowBus(control(write, false), { onError() {} });
    await bus.send(tapEvents({ x: 20, y: 20 }));
    await bus.app.settle();
    bus.hold();
    answer.reject(new Error('Refused'));
    await new Promise(setImmediate);
    bus.app.render(control(write, true));
    await bus.release();
    expect(JSON.stringify(bus.app.display.scene.pip?.children) ?? '').toContain('Pump: Refused');
  });
});
