import { ManualClock } from 'blitkit/driver';
import { definePlant, defineSimulation, defineStore, defineTags } from 'blitkit/plant';
import {
  AlarmBanner,
  AlarmList,
  JournalList,
  Label,
  LogInButton,
  PlantProvider,
  Simulate,
  useStore,
  useTag,
} from 'blitkit/widgets';
import { describe, expect, test } from 'vitest';
import { show } from './helpers.tsx';

const MINUTE = 60_000;

async function open(content, { alarmRoles, role, units, translate, locale } = {}) {
  const tags = defineTags({
    heat: { label: 'Heat', unit: '°C', decimals: 0, writable: true },
    door: { type: 'boolean' },
  });
  const settings = defineStore('settings', { label: 'Settings', initial: { volume: 1 } });
  const plant = definePlant({
    tags,
    alarms: {
      hot: { message: 'Too hot', tag: tags.heat, above: 90, priority: 'high', latch: true, maxShelve: 60 * MINUTE },
      door: { message: 'Door open', tag: tags.door, priority: 'low' },
    },
    alarmRoles,
    stores: [settings],
    roles: { operator: { label: 'Operator', initialPin: '1111' }, engineer: { label: 'Engineer', initialPin: '2222' } },
  });
  let run;
  const onStart = (started) => {
    run = started;
  };
  const simulation = defineSimulation(plant, { initial: { heat: 20, door: false }, role, onStart });
  const screen = await show(
    <Simulate simulation={simulation}>
      <PlantProvider plant={plant} units={units} translate={translate}>
        {typeof content === 'function' ? content({ tags, settings }) : content}
      </PlantProvider>
    </Simulate>,
    { locale: { tag: 'en-GB', timeZone: 'UTC', ...locale } },
  );
  const set = (name, value) => screen.act(() => run.set(tags[name], value));
  const rows = () => screen.getAllByRole('row').map(({ text }) => text.replace(/ \d\d:\d\d:\d\d/, ' |'));
  const tap = async (...names) => {
    for (const name of names) await screen.tap(name);
  };
  const enter = async (pin) => {
    await screen.type(`${pin}\n`);
    await screen.act(() => new Promise((resolve) => setImmediate(resolve)));
  };
  return { screen, plant, tags, settings, set, rows, tap, enter, state: (name) => plant.alarms.get(name).state };
}

describe('AlarmBanner', () => {
  test('shows the most urgent alarm that waits, and then the next', async () => {
    const { screen, set, tap, plant } = await open(<AlarmBanner showSilence />);
    await set('door', true);
    await set('heat', 95);
    expect(screen.getByRole('alert').text).toBe('Too hot 08:30:00 +1 Acknowledge');
    await tap('Silence');
    expect(plant.alarms.horn).toBe(false);
    await tap('Acknowledge');
    expect(screen.getByRole('alert').text).toContain('Door open');
    await tap('Acknowledge');
    expect(screen.queryByRole('alert')).toBeUndefined();
  });

  test.each([
    ['another alarm', ['heat', 95]],
    ['the next occurrence', ['door', false], ['door', true]],
  ])('a press that began on one alarm does not acknowledge %s', async (_, ...changes) => {
    for (const [element, button] of [
      [<AlarmBanner key="banner" />, 'Acknowledge'],
      [<AlarmList key="list" />, 'Acknowledge all'],
    ]) {
      const { screen, set, plant } = await open(element);
      await set('door', true);
      await screen.pointerDown(button);
      for (const [name, value] of changes) await set(name, value);
      await screen.pointerUp();
      expect(new Set(plant.alarms.list.map(({ state }) => state))).toEqual(new Set(['unacknowledged']));
    }
  });

  test('without the role it asks for a log-in, which acknowledges nothing by itself', async () => {
    const { set, tap, enter, state } = await open(<AlarmBanner />, { alarmRoles: { acknowledge: 'engineer' } });
    await set('door', true);
    await tap('Acknowledge');
    await enter('2222');
    expect(state('door')).toBe('unacknowledged');
    await tap('Acknowledge');
    expect(state('door')).toBe('acknowledged');
  });
});

describe('AlarmList', () => {
  test('acknowledges, resets and shelves, and tells each state by word and shape', async () => {
    const { screen, set, rows, tap } = await open(<AlarmList />);
    const shapes = new Set();
    const expectRow = (state) => {
      expect(rows()).toEqual([`Too hot | ${state}`]);
      const { x, y } = screen.getByRole('row').rect;
      const { width, pixels } = screen.picture();
      const colorAt = (index) => pixels[(y + 4 + Math.floor(index / 30)) * width + x + 4 + (index % 30)];
      shapes.add(Array.from({ length: 900 }, (_, index) => Number(colorAt(index) !== colorAt(0))).join(''));
    };
    await set('heat', 95);
    expectRow('New');
    await tap('Too hot');
    expect(screen.getByRole('dialog').text).toContain('Heat: 95 °C');
    await tap('Acknowledge');
    expectRow('Active');
    await tap('Too hot', 'Shelve');
    expect(screen.getByRole('dialog').text).toMatch(/Close 15 mins? 1 hr$/);
    await tap(/^15 min/);
    expectRow('Shelved');
    await screen.advance(15 * MINUTE);
    await set('heat', 20);
    await tap('Acknowledge all');
    expectRow('Latched');
    expect(shapes.size).toBe(4);
    await tap('Too hot', 'Reset');
    expect(screen.texts()).toContain('No alarms');
  });
});

test('only a plant that runs is said to have no alarms', async () => {
  const plant = definePlant({ tags: {} });
  const screen = await show(
    <PlantProvider plant={plant}>
      <AlarmBanner placement="inline" />
      <AlarmList showAcknowledgeAll={false} />
    </PlantProvider>,
  );
  expect(screen.texts()).toEqual(['No current value', 'No current value']);
  let run;
  await screen.act(() => {
    run = defineSimulation(plant, { initial: {} }).start(new ManualClock());
  });
  expect(screen.texts()).toEqual(['No alarms', 'No alarms']);
  await screen.act(() => run.close());
  expect(screen.texts()).toEqual(['No current value', 'No current value']);
});

describe('JournalList', () => {
  test('tells who changed what, in the units and language that are shown', async () => {
    const options = { role: 'operator', units: { '°C': '°F' }, translate: (text) => ({ volume: 'Volume' })[text] };
    const { screen, tags, settings, rows } = await open(<JournalList journal="changes" />, options);
    await screen.act(() => tags.heat.write(30));
    await screen.act(() => settings.set({ volume: 2.5 }));
    expect(rows()).toEqual([
      'Settings / Volume: 1 to 2.5 | Operator',
      'Heat: 68 to 86 °F | Operator',
      'Logged in: Operator |',
      'Panel started |',
    ]);
  });

  test("tells the alarms' steps, with the date once the day is over", async () => {
    const { screen, set, rows } = await open(<JournalList />);
    await set('door', true);
    await screen.advance(16 * 60 * MINUTE);
    await set('door', false);
    expect(rows()).toEqual(['Door open | Returned', 'Door open 06/01/2025 08:30 Raised']);
  });
});

describe('logging in', () => {
  test('wrong PINs bring a delay, and idleness logs out', async () => {
    const { screen, tap, enter, plant } = await open(<LogInButton />);
    await tap('Log in', 'Engineer');
    await enter('1111');
    expect(screen.getByRole('alert').text).toBe('Wrong PIN');
    for (const pin of ['0000', '0001']) await enter(pin);
    await screen.advance(10_000);
    await enter('2222');
    expect([screen.getByRole('alert').text, plant.access.role]).toEqual(['Wait 20 s', undefined]);
    await screen.advance(20_000);
    await screen.press();
    await screen.findByRole('button', { name: 'Engineer' });
    await screen.advance(4 * MINUTE);
    await screen.turn(1);
    await screen.advance(4 * MINUTE);
    expect(plant.access.role.name).toBe('engineer');
    await screen.advance(MINUTE);
    expect(screen.texts()).toEqual(['Log in']);
  });

  test('a new PIN must be long enough, and given twice', async () => {
    const { screen, tap, enter, plant } = await open(<LogInButton />, { role: 'operator' });
    await tap('Operator', 'Change PIN');
    await enter('12');

    expect(screen.getByRole('alert').text).toBe('At least 4 digits');
    await screen.type('\b\b');
    for (const pin of ['4711', '4712']) await enter(pin);
    expect(screen.getByRole('dialog', { name: 'New PIN for Operator' }).text).toContain('The PINs differ');
    for (const pin of ['4711', '4711']) await enter(pin);
    await tap('OK', 'Operator', 'Log out');
    expect(await plant.access.logIn('operator', '1111')).toBe('wrong');
    expect(await plant.access.logIn('operator', '4711')).toBe('ok');
  });
});

test('a change renders only what shows it', async () => {
  const renders = [];
  const Value = ({ tag }) => renders.push(tag.name) && <Label>{useTag(tag).text}</Label>;
  const Volume = ({ store }) => renders.push('volume') && <Label>{useStore(store).volume}</Label>;
  const { screen, set, settings } = await open(({ tags, settings: store }) => (
    <>
      <Value tag={tags.heat} />
      <Value tag={tags.door} />
      <Volume store={store} />
    </>
  ));
  renders.length = 0;
  await set('heat', 21);
  await screen.act(() => settings.set({ volume: 3 }));
  expect([renders, screen.texts()]).toEqual([
    ['heat', 'volume'],
    ['21', 'Off', '3'],
  ]);
});
