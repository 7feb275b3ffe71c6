import {
  Checkbox,
  NumberField,
  RadioGroup,
  ScrollView,
  Select,
  Slider,
  Stepper,
  Switch,
  TextField,
} from 'blitkit/widgets';
import { describe, expect, test } from 'vitest';
import { crisp, deferred, Kept, show } from './helpers.tsx';

async function showInput(input, initial, props = {}, options = {}) {
  const log = [];
  const screen = await show(<Kept input={input} initial={initial} log={log} label="It" {...props} />, {
    theme: crisp,
    ...options,
  });
  return { log, screen };
}

async function tapAll(screen, ...names) {
  for (const name of names) await screen.tap(name);
}

async function pushAll(screen, ...names) {
  for (const name of names) {
    await screen.turnTo(name);
    await screen.press();
  }
}

const MODES = ['Off', { value: 'auto', label: 'Auto' }, { value: 'Locked', disabled: true }, 'Hand'];

test.each([
  ['switch', Switch],
  ['checkbox', Checkbox],
])('a %s toggles by pointer and by encoder', async (role, input) => {
  const { log, screen } = await showInput(input, false);
  await screen.tap(screen.getByText('It'));
  expect(screen.getByRole(role).value).toBe(true);
  await pushAll(screen, 'It');
  expect(log).toEqual([true, false]);
});

test('a RadioGroup chooses on a tap or a push, never on a turn', async () => {
  const { log, screen } = await showInput(RadioGroup, 'Off', { options: MODES });
  await tapAll(screen, 'Off', 'Locked', 'Auto');
  await screen.turn(2);
  expect([log, screen.focused.name]).toEqual([['auto'], 'Hand']);
  await screen.press();
  expect(screen.getAllByRole('radio').map(({ value }) => value)).toEqual([false, false, false, true]);
});

describe('Select', () => {
  test('chooses by pointer, and closes on a tap outside', async () => {
    const { log, screen } = await showInput(Select, undefined, { options: MODES });
    expect(screen.getByRole('combobox').text).toBe('Choose');
    await tapAll(screen, 'It', 'Locked', { x: 5, y: 260 });
    expect(screen.queryByRole('listbox')).toBeUndefined();
    await tapAll(screen, 'It', 'Auto');
    expect([log, screen.getByRole('combobox').text]).toEqual([['auto'], 'Auto']);
  });

  test('opens a long list at the chosen option, on the PIP layer, and chooses by encoder', async () => {
    const { log, screen } = await showInput(Select, 30, { options: Array.from({ length: 50 }, (_, index) => index) });
    const { frames } = await screen.tap('It');
    expect([screen.getByRole('option', { name: '30' }).visible, frames.at(-1).pip]).toEqual([true, 'hardware']);
    await screen.turn(11);
    await screen.press();
    expect([log, screen.focused.role]).toEqual([[40], 'combobox']);
  });
});

describe('Slider', () => {
  test('commits once, on release, and previews meanwhile', async () => {
    const previews = [];
    const { log, screen } = await showInput(Slider, 0, { step: 10, onPreview: (value) => previews.push(value) });
    await screen.pointerDown('It');
    await screen.pointerMove({ x: 479, y: 100 });
    expect([log, screen.getByRole('slider').value]).toEqual([[], 100]);
    await screen.pointerUp();
    expect([log, previews]).toEqual([[100], [50, 100, undefined]]);
  });

  test('by encoder: push, turn, push; Escape drops the edit', async () => {
    const { log, screen } = await showInput(Slider, 0.1, { max: 1, step: 0.1 });
    await pushAll(screen, 'It');
    await screen.turn(2);
    expect(log).toEqual([]);
    await screen.press();
    await screen.press();
    await screen.turn(50);
    expect(screen.getByRole('slider').value).toBe(1);
    await screen.press('Escape');
    expect([log, screen.getByRole('slider').value]).toEqual([[0.3], 0.3]);
  });

  test('commits nothing when the drag scrolls or input is lost', async () => {
    const log = [];
    const screen = await show(
      <ScrollView height={30}>
        <Kept input={Slider} initial={5} label="It" log={log} />
      </ScrollView>,
    );
    await screen.drag('It', { dy: -9 });
    await screen.pointerDown('It');
    await screen.input({ type: 'lost' });
    expect([log, screen.getByRole('slider').value, screen.getByRole('region').value]).toEqual([[], 5, 9]);
  });
});

describe('Stepper', () => {
  test('steps on a tap, repeats while held, and stops at its limit', async () => {
    const { log, screen } = await showInput(Stepper, 0.2, { min: 0, max: 1, step: 0.1 });
    await screen.tap('+');
    await screen.hold('+', 500);
    await screen.hold('-', 3000);
    expect(log).toEqual([0.3, 0.6, 0]);
    expect(screen.getByRole('button', { name: '-' }).disabled).toBe(true);
  });

  test('by encoder: push, turn, push', async () => {
    const { log, screen } = await showInput(Stepper, 7, { step: 5, unit: 's' });
    await pushAll(screen, 'It');
    await screen.turn(-3);
    await screen.press();
    expect([log, screen.getByRole('spinbutton').text]).toEqual([[-5], '-5 s']);
  });

  test('shows a value that is off its steps as it is', async () => {
    const { screen } = await showInput(Stepper, 2.25);
    expect(screen.getByRole('spinbutton').text).toBe('2.25');
  });
});

describe('NumberField', () => {
  const limits = { min: -5, max: 10, decimals: 1, unit: 'bar' };

  test('takes a number by touch, by encoder and from a real keyboard', async () => {
    const { log, screen } = await showInput(NumberField, 4, limits);
    expect((await screen.tap('It')).frames.at(-1).pip).toBe('hardware');
    await tapAll(screen, '2', '.', '7', 'Backspace', '5', '+/-', 'OK');
    await pushAll(screen, 'It', '9', 'OK');
    expect(screen.focused.role).toBe('spinbutton');
    await screen.press();
    await screen.type('1.5\n');
    await screen.tap('It');
    await screen.type('3\n');
    await tapAll(screen, 'It', '1', 'Cancel');
    expect([log, screen.queryByRole('dialog')]).toEqual([[-2.5, 9, 1.5, 3], undefined]);
  });

  test.each([
    ['10.1', limits, 'Maximum is 10 bar'],
    ['-6', limits, 'Minimum is -5 bar'],
    ['1.25', limits, 'Decimals: at most 1'],
    ['1.5', {}, 'Whole numbers only'],
    ['-5', { min: 0 }, 'Minimum is 0'],
    ['1.2.3', limits, 'Enter a number'],
    ['\b', {}, 'Enter a number'],
    ['3', { validate: (value) => (value % 2 ? 'Even numbers only' : undefined) }, 'Even numbers only'],
  ])('refuses %j and says why', async (typed, props, reason) => {
    const { log, screen } = await showInput(NumberField, 4, props);
    await screen.tap('It');
    await screen.type(`${typed}\n`);
    expect([log, screen.getByRole('alert').text]).toEqual([[], reason]);
    screen.assertNoCutText();
  });

  test('follows the locale, with its words', async () => {
    const { log, screen } = await showInput(NumberField, 4.5, limits, {
      locale: { tag: 'de', words: { tooHigh: 'Höchstens {max}', ok: 'Gut' } },
    });
    expect(screen.getByRole('spinbutton').text).toBe('4,5 bar');
    await tapAll(screen, 'It', '1', '1', 'Gut');
    expect(screen.getByRole('alert').text).toBe('Höchstens 10 bar');
    await tapAll(screen, 'Backspace', ',', '5', 'Gut');
    expect(log).toEqual([1.5]);
  });
});

describe('TextField', () => {
  test('takes text by touch, by encoder and from a real keyboard', async () => {
    const { log, screen } = await showInput(TextField, 'P😀');
    await tapAll(screen, 'It', 'Backspace', 'Space', 'Shift', 'A', 'b', '123', '7', 'OK');
    await pushAll(screen, 'It', 'q', 'OK');
    await screen.press();
    await screen.type(' é\n');
    expect(log).toEqual(['P Ab7', 'P Ab7q', 'P Ab7q é']);
  });

  test('never shows a PIN, starts it empty, and says when it is too long', async () => {
    const { log, screen } = await showInput(TextField, '9999', { masked: true, numeric: true, maxLength: 3 });
    await tapAll(screen, 'It', '1', '2', '3', '4');
    expect([screen.getByTestId('entry').text, screen.getByRole('alert').text]).toEqual(['***', 'At most 3 characters']);
    await screen.tap('OK');
    expect([log, screen.getByRole('textbox').text]).toEqual([['123'], '***']);
  });

  test("uses the locale's keyboard, or one of your own", async () => {
    const { log, screen } = await showInput(TextField, '', {}, { theme: 'dark', locale: 'ru' });
    await tapAll(screen, 'It', 'Shift', 'Ж');
    screen.assertNoMissingGlyphs();
    await tapAll(screen, 'qwe', 'z', 'OK');
    await screen.act(() =>
      screen.app.configure({ locale: { tag: 'tr', keyboard: { letters: [['iı']], symbols: ['1'] } } }),
    );
    await tapAll(screen, 'It', 'Shift', 'İ', 'OK');
    expect(log).toEqual(['Жz', 'Жzİ']);
  });

  test('keeps the end of a long text in sight', async () => {
    const { screen } = await showInput(TextField, `${'x'.repeat(200)}end`);
    await screen.tap('It');
    expect(screen.getByTestId('entry').text).toMatch(/^x{30,60}end$/);
  });
});

const EVERY_INPUT = [
  ['switch', Switch, { value: false }, ['It'], true],
  ['checkbox', Checkbox, { value: false }, ['It'], true],
  ['radiogroup', RadioGroup, { value: 'Off', options: MODES }, ['Hand'], 'Hand'],
  ['combobox', Select, { value: 'Off', options: MODES }, ['It', 'Hand'], 'Hand'],
  ['slider', Slider, { value: 0, step: 10 }, ['It'], 50],
  ['spinbutton', Stepper, { value: 1 }, ['+'], 2],
  ['spinbutton', NumberField, { value: 1 }, ['It', '7', 'OK'], 7],
  ['textbox', TextField, { value: 'x' }, ['It', 'y', 'OK'], 'xy'],
].map(([role, Input, props, taps, next]) => ({ name: Input.name, role, Input, props, taps, next }));

describe.each(EVERY_INPUT)('$name', ({ role, Input, props, taps, next }) => {
  test('shows an asynchronous commit as pending, then failed with the reason, then accepted', async () => {
    let answer;
    const onChange = () => {
      answer = deferred();
      return answer.promise;
    };
    const screen = await show(<Input label="It" {...props} onChange={onChange} />, { theme: crisp });
    const input = screen.getByRole(role);
    const state = () => [input.commitStatus, input.value, screen.queryByRole('alert')?.text];
    await tapAll(screen, ...taps);
    expect(state()).toEqual(['pending', next, undefined]);
    await screen.act(() => answer.reject(new Error('No answer')));
    expect(state()).toEqual(['failed', props.value, 'No answer']);
    await tapAll(screen, ...taps);
    await screen.rerender(<Input label="It" {...props} value={next} />);
    await screen.act(() => answer.resolve());
    expect(state()).toEqual(['idle', next, undefined]);
  });

  test('can be disabled', async () => {
    const log = [];
    const screen = await show(<Input label="It" {...props} disabled onChange={(value) => log.push(value)} />, {
      theme: crisp,
    });
    await screen.tap(taps[0]);
    await screen.turn(1);
    await screen.press();
    expect([log, screen.focused, screen.display.scene.pip, screen.queryByRole('dialog')]).toEqual([
      [],
      undefined,
      undefined,
      undefined,
    ]);
  });
});

test('only the latest commit counts', async () => {
  const answers = [deferred(), deferred()];
  const waiting = [...answers];
  const screen = await show(<Stepper value={1} onChange={() => waiting.shift().promise} />, { theme: crisp });
  await tapAll(screen, '+', '+');
  await screen.act(() => answers[0].reject(new Error('Stale')));
  expect(screen.getByRole('spinbutton')).toMatchObject({ commitStatus: 'pending', value: 3 });
});

test.each([
  ['Slider', Slider, 10, 90, (screen) => screen.turn(1), 11],
  ['Stepper', Stepper, 10, 90, (screen) => screen.turn(1), 11],
  ['NumberField', NumberField, 10, 90, (screen) => screen.type('42'), 42],
  ['TextField', TextField, 'a', 'other', (screen) => screen.type('b'), 'ab'],
])('a value from outside never overwrites an edit in a %s', async (_, Input, before, outside, edit, expected) => {
  const log = [];
  const input = (value) => <Input label="It" value={value} onChange={(next) => log.push(next)} />;
  const screen = await show(input(before), { theme: crisp });
  await pushAll(screen, 'It');
  await edit(screen);
  await screen.rerender(input(outside));
  await screen.press();
  expect(log).toEqual([expected]);
});

test.each([
  ['320x240', 0],
  ['320x240', 90],
  ['480x272', 90],
])('the editors fit a %s panel at %i degrees', async (panel, rotation) => {
  for (const { Input, props } of EVERY_INPUT.filter(({ taps }) => taps.length > 1)) {
    const screen = await show(<Input label="It" {...props} />, { display: { panel, rotation } });
    await screen.tap('It');
    screen.assertNoCutText();
    expect(screen.getAllByRole('button').filter(({ visible }) => !visible)).toEqual([]);
  }
});
