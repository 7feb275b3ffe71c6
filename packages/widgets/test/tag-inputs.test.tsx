import { ManualClock } from 'blitkit/driver';
import { definePlant, defineSimulation, defineTags } from 'blitkit/plant';
import {
  Button,
  Checkbox,
  DateField,
  Dialog,
  DurationField,
  NumberField,
  PlantProvider,
  RadioGroup,
  SegmentedControl,
  Select,
  Slider,
  Stepper,
  Switch,
  TextField,
  TimeField,
} from 'blitkit/widgets';
import { describe, expect, onTestFinished, test } from 'vitest';
import { crisp, show } from './helpers.tsx';

const writable = true;
const states = ['Off', 'Auto'].map((label, value) => ({ value, label }));
const tags = defineTags({
  heat: { label: 'Heat', unit: '°C', decimals: 1, min: 20, max: 250, writable },
  limit: { label: 'Limit', unit: '°C', decimals: 1, writable, requires: 'engineer' },
  coarse: { label: 'Coarse', unit: '°C', writable },
  lamp: { label: 'Lamp', type: 'boolean', writable },
  jog: { label: 'Jog', type: 'boolean', writable },
  mode: { label: 'Mode', states, writable },
  batch: { label: 'Batch', type: 'string', writable },
  soak: { label: 'Soak', unit: 'min', writable },
  due: { label: 'Due', unit: 's', writable },
});
const plant = definePlant({ tags, roles: { engineer: { initialPin: '2468' } } });
const initial = { heat: 57.3, limit: 90, coarse: 57.3, lamp: false, jog: false, mode: 0, batch: 'A', soak: 30, due: 0 };

async function bound(element, { units, refuse, ...more } = {}) {
  const writes = [];
  const model = (values) => ({
    written(name) {
      writes.push(values[name]);
      if (refuse?.(values[name])) throw new Error('interlock');
    },
  });
  const clock = new ManualClock();
  const run = defineSimulation(plant, { initial, model, ...more }).start(clock);
  onTestFinished(() => run.close());
  const wrap = (inner, shown = units) => (
    <PlantProvider plant={plant} units={shown}>
      {inner}
    </PlantProvider>
  );
  const locale = { tag: 'en-GB', timeZone: 'UTC' };
  const screen = await show(wrap(element), { theme: crisp, clock, locale, onError() {} });
  return { screen, run, writes, rerender: (...args) => screen.rerender(wrap(...args)) };
}

const CORNER = { x: 470, y: 20 };
const enter = (text) => (screen) => screen.tap(CORNER).then(() => screen.type(`${text}\n`));
const tap = (target) => (screen) => screen.tap(target);
const INPUTS = [
  [Switch, tags.lamp, tap(CORNER), true, '?'],
  [Checkbox, tags.lamp, tap(CORNER), true, '?'],
  [RadioGroup, tags.mode, tap('Auto'), 1],
  [SegmentedControl, tags.mode, tap('Auto'), 1],
  [SegmentedControl, tags.lamp, tap('On'), true],
  [
    Select,
    tags.mode,
    (screen) => screen.tap(CORNER).then(() => screen.queryByText('Auto') && screen.tap('Auto')),
    1,
    '---',
  ],
  [Slider, tags.heat, (screen) => screen.drag(screen.getByRole('slider'), { dx: 150 }), 250, '--- °C'],
  [Stepper, tags.heat, tap('+'), 57.4, '--- °C'],
  [NumberField, tags.heat, enter('60.5'), 60.5, '---'],
  [TextField, tags.batch, enter('7'), 'A7', '---'],
  [DurationField, tags.soak, enter('0115'), 75, '---'],
  [TimeField, tags.soak, enter('0630'), 390, '---'],
  [DateField, tags.due, enter('02'), 86_400, '---'],
  [Button, tags.lamp, tap(CORNER), true],
];

test.each(INPUTS.map((row) => [row[0].name, ...row]))(
  '%s writes its tag, but not while that is stale or bad, and then says so',
  async (_, Input, tag, work, written, unknown) => {
    const { screen, run, writes } = await bound(<Input tag={tag} />);
    expect(screen.texts()).toContain(tag.label);
    for (const spoil of [() => run.setConnected(false), () => [run.setConnected(true), run.set(tag, undefined)]]) {
      await screen.act(spoil);
      await work(screen);
      expect([screen.getByRole('note').text, writes]).toEqual(['No current value', []]);
    }
    if (unknown) expect(screen.texts()).toContain(unknown);
    await screen.act(() => run.set(tag, initial[tag.name]));
    await work(screen);
    await screen.advance(10);
    expect([writes, screen.queryByRole('note')]).toEqual([[written], undefined]);
  },
);

test.each([
  [Switch, CORNER],
  [Checkbox, CORNER],
  [RadioGroup, { x: 20, y: 80 }],
  [SegmentedControl, CORNER],
])('a press that began on one tag does not write the next (%#)', async (Input, point) => {
  const { screen, writes, rerender } = await bound(<Input tag={tags.lamp} label="Pump 1" />);
  await screen.input({ type: 'pointer', phase: 'down', ...point });
  await rerender(<Input tag={tags.jog} label="Pump 2" />);
  await screen.input({ type: 'pointer', phase: 'up', ...point });
  await screen.advance(10);
  expect(writes).toEqual([]);
  await screen.tap(point);
  await screen.advance(10);
  expect(writes).toEqual([true]);
});

describe('in another unit', () => {
  const units = { '°C': '°F' };

  test('limits, entry and checks are converted, and entering what is shown moves nothing', async () => {
    const checked = [];
    const { screen, writes } = await bound(<NumberField tag={tags.heat} validate={(c) => void checked.push(c)} />, {
      units,
    });
    expect(screen.texts()).toEqual(['Heat', '135.1', '°F']);
    await enter('483')(screen);
    expect(screen.getByRole('alert').text).toBe('Maximum is 482 °F');
    await screen.press('Escape');
    for (const text of ['135.1', '482', '212']) await enter(text)(screen).then(() => screen.advance(10));
    expect([writes, checked.slice(1)]).toEqual([
      [57.3, 250, 100],
      [250, 100],
    ]);
  });

  test('without decimals, a Stepper can step to the whole number that its value is nearest to', async () => {
    const { screen, writes } = await bound(<Stepper tag={tags.coarse} />, { units });
    await screen.tap('-');
    await screen.advance(10);
    expect([screen.texts()[1], writes.length]).toEqual(['135 °F', 1]);
  });

  test('without decimals, entering the whole number that is shown moves nothing', async () => {
    const { screen, writes } = await bound(<NumberField tag={tags.coarse} />, { units });
    await enter('135')(screen);
    await screen.advance(10);
    expect(writes).toEqual([57.3]);
  });

  test('a Stepper takes round steps', async () => {
    const { screen } = await bound(<Stepper tag={tags.heat} min={20.3} step={0.5} />, { units });
    const seen = [screen.texts()[1]];
    for (const key of '++-')
      seen.push(
        await screen
          .tap(key)
          .then(() => screen.advance(10))
          .then(() => screen.texts()[1]),
      );
    expect(seen).toEqual(['135.1 °F', '136.0 °F', '137.0 °F', '136.0 °F']);
  });

  test('options stay stored values', async () => {
    const { screen, writes } = await bound(
      <SegmentedControl tag={tags.heat} options={[{ value: 80, label: 'Warm' }]} />,
      { units },
    );
    await screen.tap('Warm');
    await screen.advance(10);
    expect([writes, screen.getByRole('radio').value]).toEqual([[80], true]);
  });
});

test.each([
  ['unit', (Input) => [<Input key="a" tag={tags.heat} />, { '°C': '°F' }]],
  ['tag', (Input) => [<Input key="a" tag={tags.soak} />]],
])('an edit does not outlast a change of %s', async (_, next) => {
  for (const Input of [NumberField, Stepper]) {
    const { screen, writes, rerender } = await bound(<Input key="a" tag={tags.heat} />);
    await screen.turn(1);
    await screen.press('Enter');
    await (Input === Stepper ? screen.turn(3) : screen.type('99'));
    await rerender(...next(Input));
    await screen.press('Enter');
    await screen.advance(10);
    expect([writes, screen.queryByRole('dialog')]).toEqual([[], undefined]);
  }
});

test('a refusal is in the words of the locale, and is not shown on the tag that has taken its place', async () => {
  const { screen, rerender } = await bound(<Switch tag={tags.lamp} />, { refuse: () => true, writeDelay: 100 });
  await screen.tap(CORNER);
  await screen.advance(100);
  expect(screen.getByRole('alert').text).toBe('Refused by the controller');
  await screen.tap(CORNER);
  await rerender(<Switch tag={tags.jog} />);
  await screen.advance(100);
  expect(screen.texts()).toEqual(['Jog', 'Lamp: Refused by the controller']);
});

test.each([
  [undefined, 3, 0],
  ['engineer', 0, 2],
])('with the role %s, %i controls say that they need one, and %i act', async (role, notes, acts) => {
  let presses = 0;
  const { screen } = await bound(
    <>
      <Button requires="engineer" onPress={() => presses++}>
        Reset
      </Button>
      <Switch requires="engineer" label="Bypass" value={false} onChange={() => presses++} />
      <NumberField tag={tags.limit} />
    </>,
    { role },
  );
  for (const name of ['Reset', 'Bypass']) await screen.tap(name);
  expect([screen.getAllByText('Needs engineer').length, presses]).toEqual([notes, acts]);
});

test('a Dialog that needs a role cannot be confirmed once that has been logged out', async () => {
  const { screen } = await bound(<Dialog requires="engineer" onConfirm={() => {}} />, { role: 'engineer' });
  const confirm = () => screen.getByRole('button', { name: 'OK' });
  expect(confirm().disabled).toBe(false);
  await screen.act(() => plant.access.logOut());
  expect([confirm().disabled, screen.getByRole('note').text]).toEqual([true, 'Needs engineer']);
});

describe('a hold-to-run Button', () => {
  test.each([
    ['released', ({ screen }) => screen.pointerUp()],
    ['unmounted', ({ rerender }) => rerender(null)],
    ['given another tag', ({ rerender }) => rerender(<Button holdToRun={tags.lamp} />)],
  ])('repeats until it is %s, and then stops once', async (_, end) => {
    const setup = await bound(<Button holdToRun={tags.jog} holdInterval={100} />);
    await setup.screen.pointerDown('Jog');
    await setup.screen.advance(250);
    await end(setup);
    await setup.screen.advance(1000);
    expect([setup.writes, tags.lamp.value]).toEqual([[true, true, true, false], false]);
  });

  test('does not start again by itself when a lost link returns', async () => {
    const { screen, run, writes } = await bound(<Button holdToRun={tags.jog} />);
    await screen.pointerDown('Jog');
    await screen.advance(10);
    await screen.act(() => run.setConnected(false));
    await screen.advance(10);
    expect(screen.getByTestId('failure-notice').text).toMatch(/^Jog: /);
    await screen.act(() => run.setConnected(true));
    await screen.advance(1000);
    expect(writes).toEqual([true]);
  });

  test('tells of a refusal while it is still held', async () => {
    const { screen } = await bound(<Button holdToRun={tags.jog} />, { refuse: (value) => value });
    await screen.pointerDown('Jog');
    await screen.advance(10);
    expect([screen.getByRole('button').commitStatus, screen.getByTestId('failure-notice').text]).toEqual([
      'failed',
      'Jog: Refused by the controller',
    ]);
  });
});

test.each([
  [() => <Switch tag={tags.heat} />, 'the tag heat holds a number; this input takes one that holds a boolean'],
  [() => <DurationField tag={tags.heat} />, 'the unit of the tag heat cannot be "°C"'],
  [() => <Button tag={tags.batch} />, 'the tag batch holds a string'],
  [() => <Select tag={tags.heat} />, 'options cannot be undefined'],
])('the wrong kind of tag is named (%#)', async (element, message) => {
  await expect(bound(element())).rejects.toThrow(message);
});
