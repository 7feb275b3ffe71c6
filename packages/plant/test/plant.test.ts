import { ManualClock } from '@blitkit/core';
import { connectLink, definePlant, defineSimulation, defineStore, defineTags } from 'blitkit/plant';
import { describe, expect, test } from 'vitest';
import { MemoryStorage } from '../src/storage/memory-storage.ts';
import { entries } from './helpers.ts';

const [MINUTE, HOUR, DAY] = [60_000, 3_600_000, 86_400_000];
const NOON = Date.UTC(2026, 5, 1, 12);
const settle = () => new Promise((resolve) => setImmediate(resolve));
const ROLES = { operator: { initialPin: '1111' }, engineer: { label: 'Engineer', initialPin: '2222' } };
const events = (journal) => entries(journal).map(({ event }) => event);

/** One run of a panel, from boot. Give the last one's storage to restart it. */
async function boot(declare = (_tags) => ({}), { storage = new MemoryStorage(), wall = NOON, ...more } = {}) {
  const tags = defineTags({
    level: { unit: 'm', limits: { alarmHigh: 3 } },
    limit: { unit: 'm', writable: true, ...(more.requires && { requires: more.requires }) },
    tripped: { type: 'boolean' },
  });
  const plant = definePlant({ tags, ...declare(tags) });
  const clock = new ManualClock();
  let offset = wall;
  const hasher = { hash: async (pin) => `#${pin}`, verify: async (pin, hash) => hash === `#${pin}` };
  const wallTime = () => offset + clock.now();
  plant.open({ storage, clock, hasher, wallTime, saveEvery: 30_000, maxBytes: more.maxBytes ?? 2 ** 30 });
  let feed;
  const connect = (given) => {
    feed = given;
    return { close() {}, write: async (tag, value) => feed.set(tag, value) };
  };
  connectLink(tags, { name: 'test', connect }, { clock, onStatus() {} });
  await settle();
  return {
    ...plant,
    plant,
    feed,
    storage,
    clock,
    set: (name, value) => feed.set(tags[name], value),
    setWall(time) {
      offset = time - clock.now();
    },
    advance: (time) => clock.advance(time, () => {}),
  };
}

describe('alarms', () => {
  const high =
    (more = {}) =>
    (tags) => ({ alarms: { high: { message: 'High', tag: tags.level, limit: 'alarmHigh', ...more } } });
  const stateOf = ({ alarms }) => alarms.get('high').state;

  test('go through the states of ISA-18.2, with a deadband', async () => {
    const panel = await boot(high({ deadband: 0.5 }));
    const acknowledge = () => panel.alarms.acknowledge(panel.alarms.get('high'));
    const steps = [
      [2.9, 'normal'],
      [3, 'unacknowledged'],
      [2.5, 'unacknowledged'],
      ['ack', 'acknowledged'],
      [2.4, 'normal'],
      [3.1, 'unacknowledged'],
      [0, 'returned'],
      ['ack', 'normal'],
    ];
    for (const [step, state] of steps) {
      if (step === 'ack') acknowledge();
      else panel.set('level', step);
      expect([step, stateOf(panel)]).toEqual([step, state]);
    }
    expect(events(panel.journals.alarms).join()).toBe('raised,acknowledged,returned,raised,returned,acknowledged');
    expect(entries(panel.journals.alarms)[0]).toMatchObject({ label: 'High', to: 3, unit: 'm', time: NOON });
  });

  test('wait out their delays, and bad quality never clears one', async () => {
    const panel = await boot(high({ onDelay: 1000, offDelay: 2000 }));
    for (const [level, time, state] of [
      [4, 999, 'normal'],
      [1, 5000, 'normal'],
      [4, 1000, 'unacknowledged'],
      [1, 1999, 'unacknowledged'],
      [Number.NaN, HOUR, 'unacknowledged'],
      [1, 1999, 'unacknowledged'],
      [1, 1, 'returned'],
    ]) {
      panel.set('level', level);
      await panel.advance(time);
      expect([level, time, stateOf(panel)]).toEqual([level, time, state]);
    }
  });

  test('follow a limit that is a tag, and hold while that is stale', async () => {
    const panel = await boot((tags) => high({ limit: undefined, above: tags.limit })(tags));
    panel.set('level', 2);
    panel.set('limit', 1);
    panel.feed.setStale(panel.tags.limit, 'old', 5);
    expect(stateOf(panel)).toBe('unacknowledged');
    panel.set('limit', 5);
    expect(stateOf(panel)).toBe('returned');
  });

  test('an acknowledgement is for the occurrence that was seen', async () => {
    const panel = await boot(high());
    panel.set('level', 4);
    const [seen] = panel.alarms.list;
    panel.set('level', 1);
    panel.set('level', 4);
    expect([panel.alarms.acknowledge(seen), panel.alarms.shelve(seen, 1), stateOf(panel)]).toEqual([
      false,
      false,
      'unacknowledged',
    ]);
  });

  test('a latched one needs its cause gone, an acknowledgement and a reset', async () => {
    const panel = await boot(high({ latch: true }));
    const act = (action) => panel.alarms[action](panel.alarms.get('high'));
    panel.set('level', 4);
    panel.set('level', 1);
    expect([act('reset'), act('acknowledge'), panel.alarms.get('high').latched]).toEqual([false, true, true]);
    panel.set('level', 4);
    expect([stateOf(panel), act('acknowledge'), act('reset')]).toEqual(['unacknowledged', true, false]);
    panel.set('level', 1);
    expect([act('reset'), stateOf(panel)]).toEqual([true, 'normal']);
  });

  test('shelving ends by itself, across a restart and a clock that is set back', async () => {
    const first = await boot(high());
    first.set('level', 4);
    expect(() => first.alarms.shelve(first.alarms.get('high'), 9 * HOUR)).toThrow('at most');
    first.alarms.shelve(first.alarms.get('high'), 10 * MINUTE);
    await first.plant.close();
    const panel = await boot(high(), { storage: first.storage, wall: NOON + 4 * MINUTE });
    panel.setWall(NOON - DAY);
    await panel.advance(6 * MINUTE - 1);
    expect([stateOf(panel), panel.alarms.horn]).toEqual(['shelved', false]);
    await panel.advance(1);
    expect(panel.alarms.get('high')).toMatchObject({ state: 'unacknowledged', occurrence: 2 });
  });

  test('the horn stops when silenced, and sounds for the next', async () => {
    const panel = await boot((tags) => ({
      alarms: { ...high()(tags).alarms, trip: { message: 'Trip', tag: tags.tripped, priority: 'high' } },
    }));
    const horn = [];
    panel.alarms.onHorn((sounding) => horn.push(sounding));
    panel.set('level', 4);
    panel.alarms.silence();
    panel.set('tripped', true);
    expect(panel.alarms.list.map(({ name }) => name)).toEqual(['trip', 'high']);
    panel.alarms.acknowledge(panel.alarms.list[0]);
    expect(horn).toEqual([false, true, false, true, false]);
  });

  test.each([
    [{ above: 1 }, 'alarm "high" on tag "level": give exactly one of'],
    [{ limit: 'alarmLow' }, 'the tag has no limit alarmLow'],
    [{ limit: undefined, equals: 'x' }, 'equals: "x" is not a finite number'],
    [{ tag: undefined }, 'alarm "high": tag is missing'],
    [{ delay: 5 }, 'there is no option "delay"'],
  ])('%j is refused', async (options, message) => {
    await expect(boot(high(options))).rejects.toThrow(message);
  });
});

describe('history', () => {
  const recorded =
    (more = {}) =>
    (tags) => ({ history: { tags: [tags.level], ...more } });
  const all = ({ history }, detail = 0) => history.read('level', -Infinity, Infinity, detail);
  const samples = (panel) => all(panel).map(({ start, last }) => [(start - NOON) / 1000, last]);
  async function record(panel, ...values) {
    for (const value of values) {
      panel.set('level', value);
      await panel.advance(1000);
    }
  }

  test('a window far in the past is as sharp as a recent one', () => {
    const tags = defineTags({ wave: {} });
    const plant = definePlant({ tags, history: { tags: [tags.wave] } });
    const model = (values) => ({ step: (_, time) => Object.assign(values, { wave: Math.sin(time / 10) }) });
    const run = defineSimulation(plant, { past: 6 * HOUR, interval: 1000, model, startTime: NOON }).start(
      new ManualClock(),
    );
    const old = plant.history.read('wave', NOON - 5 * HOUR, NOON - 5 * HOUR + MINUTE, MINUTE / 480);
    expect(old).toHaveLength(63);
    for (const { start, last } of old) expect(last).toBe(Math.sin((start - NOON) / 10_000));
    const whole = plant.history.read('wave', NOON - 6 * HOUR, NOON, (6 * HOUR) / 100);
    expect(whole.length).toBeLessThan(205);
    expect(whole.slice(1, -1).filter(({ min, max, joined }) => min > -0.99 || max < 0.99 || !joined)).toEqual([]);
    run.close();
  });

  test('keeps peaks between samples, and leaves a gap where a tag was not good', async () => {
    const panel = await boot(recorded());
    panel.set('level', 9);
    await record(panel, 1, 2, Number.NaN, Number.NaN, 3);
    expect(all(panel).map(({ max, last, joined }) => [max, last, joined])).toEqual([
      [9, 1, false],
      [2, 2, true],
      [3, 3, false],
    ]);
  });

  test('goes on after a restart, also at another interval', async () => {
    const first = await boot(recorded());
    await record(first, 1, 2);
    await first.plant.close();
    const panel = await boot(recorded({ interval: 500 }), { storage: first.storage, wall: NOON + 10_000 });
    await record(panel, 3);
    expect(samples(panel)).toEqual([
      [1, 1],
      [2, 2],
      [10.5, 3],
      [11, 3],
    ]);
  });

  test.each([-HOUR, 70 * 365 * DAY])('loses nothing when the clock jumps by %d and back', async (jump) => {
    const first = await boot(recorded());
    await record(first, 1, 2);
    await first.plant.close();
    const panel = await boot(recorded(), { storage: first.storage, wall: NOON + 10_000 });
    await record(panel, 3);
    panel.setWall(NOON + 11_000 + jump);
    await record(panel, 4, 5);
    const times = all(panel).map(({ start }) => start);
    expect(times).toEqual(times.toSorted((a, b) => a - b));
    expect(samples(panel).map(([, value]) => value)).toEqual([1, 2, 3, 4, 5]);
    expect(panel.history.time).toBe(NOON + 13_000 + jump);
    panel.setWall(NOON + 13_000);
    await record(panel, 6);
    expect(samples(panel)).toEqual([
      [1, 1],
      [2, 2],
      [11, 3],
      [12, 4],
      [13, 5],
      [14, 6],
    ]);
  });

  test.each([0, Date.UTC(2099, 0), NOON - DAY])('a boot at %d is dated anew when the clock is set', async (wall) => {
    const first = await boot(recorded());
    await record(first, 1, 2);
    await first.plant.close();
    const panel = await boot(recorded(), { storage: first.storage, wall });
    await record(panel, 3);
    expect(panel.alarms.get('panel.clockNotSet').state).toBe(wall === 0 ? 'unacknowledged' : 'normal');
    panel.setWall(NOON + 101_000);
    await record(panel, 4);
    expect(samples(panel)).toEqual([
      [1, 1],
      [2, 2],
      [101, 3],
      [102, 4],
    ]);
    expect(entries(panel.journals.changes).map(({ time }) => time - NOON)).toEqual([0, 100_000]);
  });

  test('is bounded by age', async () => {
    const panel = await boot(recorded({ keep: HOUR }));
    panel.set('level', 1);
    const sizes = [];
    for (let hour = 0; hour < 4; hour++) {
      await panel.clock.advance(HOUR + MINUTE, () => {});
      await panel.plant.save();
      sizes.push(panel.storage.size());
    }
    expect(all(panel)).toHaveLength(3601);
    expect(sizes[3]).toBeLessThan(sizes[1] * 1.2);
  });

  test('is bounded by size, and the newest stays', async () => {
    const panel = await boot(recorded(), { maxBytes: 100_000 });
    panel.set('level', 1);
    await panel.advance(3 * HOUR);
    expect(panel.storage.size()).toBeLessThan(120_000);
    expect(all(panel).at(-1).start).toBe(NOON + 3 * HOUR);
    expect(all(panel).length).toBeGreaterThan(1000);
  });
});

describe('stores', () => {
  const recipes = (more = {}) => defineStore('recipes', { initial: { list: [{ name: 'A', heat: 100 }] }, ...more });
  const holding =
    (store, more = {}) =>
    () => ({ stores: [store], ...more });

  test('are migrated step by step, and the older state is kept', async () => {
    const old = recipes();
    const first = await boot(holding(old));
    await old.update((draft) => void draft.list.push({ name: 'B', heat: 150 }));
    const migrations = { 2: ({ list }) => list, 3: (list) => list.map(({ name }) => name) };
    const store = recipes({ initial: [], version: 3, migrations });
    await (await boot(holding(store), { storage: first.storage })).plant.close();
    expect(store.get()).toEqual(['A', 'B']);
    expect(first.storage.keys('store/', 'store0')).toEqual(['store/recipes', 'store/recipes@1']);
    await expect(boot(holding(recipes()), { storage: first.storage })).rejects.toThrow(
      'store "recipes": it was saved as version 3, and this app knows only 1',
    );
    expect(() => recipes({ version: 2 })).toThrow('store "recipes": migrations[2] is missing');
  });

  test.each([
    [Number.NaN, 'list.0.heat is NaN'],
    [new Date(), 'list.0.heat is a Date'],
    [-1, 'too cold'],
  ])('refuse %s', async (heat, message) => {
    const store = recipes({ validate: ({ list }) => (list[0].heat < 0 ? 'too cold' : undefined) });
    await boot(holding(store));
    expect(() => store.update((draft) => Object.assign(draft.list[0], { heat }))).toThrow(message);
    expect(store.get().list[0].heat).toBe(100);
  });

  test('a failing disk is an alarm, and what waited is saved when it works again', async () => {
    const store = recipes();
    const panel = await boot(holding(store));
    panel.storage.commit = () => Promise.reject(new Error('no space'));
    await expect(store.set({ list: [] })).rejects.toMatchObject({ code: 'notSaved' });
    expect(panel.alarms.list).toMatchObject([{ name: 'panel.storageFailed', detail: 'no space' }]);
    delete panel.storage.commit;
    await panel.clock.advance(30_000, settle);
    expect(panel.alarms.list).toMatchObject([{ state: 'returned' }]);
    const again = recipes();
    await boot(holding(again), { storage: panel.storage });
    expect(again.get()).toEqual({ list: [] });
  });

  test('history is written in batches', async () => {
    const panel = await boot((tags) => ({ history: { tags: [tags.level] } }));
    const commit = panel.storage.commit.bind(panel.storage);
    let commits = 0;
    panel.storage.commit = (changes) => {
      commits++;
      return commit(changes);
    };
    panel.set('level', 1);
    await panel.clock.advance(5 * MINUTE, settle);
    expect(commits).toBe(11);
  });

  test('a simulation starts with the initial state each time', async () => {
    const store = recipes();
    const plant = definePlant({ tags: defineTags({ a: {} }), stores: [store] });
    expect(() => store.set({ list: [] })).toThrow('it is not open');
    defineSimulation(plant).start(new ManualClock());
    await store.set({ list: [] });
    defineSimulation(plant).start(new ManualClock());
    expect([store.get().list.length, events(plant.journals.changes)]).toEqual([1, ['started']]);
  });
});

describe('roles', () => {
  const guarded = () => ({ roles: ROLES });

  test('guard tags, stores and alarms, and the journal says who changed what', async () => {
    const store = defineStore('names', { initial: ['a', 'b', 'c'], requires: 'operator' });
    const declare = () => ({ roles: ROLES, stores: [store], alarmRoles: { shelve: 'engineer' } });
    const { access, tags, set, journals, alarms } = await boot(declare, { requires: 'engineer' });
    set('limit', 1);
    expect(() => store.set([])).toThrow('needs the role "operator"');
    await access.logIn('operator', '1111');
    await expect(tags.limit.write(2)).rejects.toMatchObject({ code: 'needsRole', details: { role: 'Engineer' } });
    expect(() => alarms.shelve(alarms.get('panel.clockNotSet'), 1)).toThrow('needs the role');
    expect([await access.logIn('engineer', '1111'), await access.logIn('engineer', '2222')]).toEqual(['wrong', 'ok']);
    await tags.limit.write(2);
    await store.update((draft) => void draft.shift());
    expect(entries(journals.changes).slice(-2)).toMatchObject([
      { event: 'written', name: 'limit', from: 1, to: 2, unit: 'm', by: 'engineer' },
      { event: 'stored', name: 'names', path: '0', from: 'a', by: 'engineer' },
    ]);
  });

  test('the delay after wrong tries grows, and survives a power cut and another role', async () => {
    const first = await boot(guarded);
    const tries = await Promise.all(
      ['0', '1', '2', '3'].map((digit) => first.access.logIn('engineer', digit.repeat(5))),
    );
    expect(tries).toEqual(['wrong', 'wrong', 'wrong', 'wait']);
    const { access, advance } = await boot(guarded, { storage: first.storage, wall: NOON + DAY });
    expect([await access.logIn('operator', '1111'), await access.logIn('engineer', '2222')]).toEqual(['ok', 'wait']);
    await advance(30_000);
    expect([await access.logIn('engineer', '9999'), access.waitFor('engineer')]).toEqual(['wrong', 60_000]);
    await advance(60_000);
    expect([await access.logIn('engineer', '2222'), access.waitFor('engineer')]).toEqual(['ok', 0]);
  });

  test('a PIN is changed only by its role or a higher one, and only if it can be saved', async () => {
    const { access, storage } = await boot(guarded);
    await access.logIn('operator', '1111');
    await expect(access.changePin('engineer', '3333')).rejects.toMatchObject({ code: 'needsRole' });
    await expect(access.changePin('operator', '33')).rejects.toMatchObject({ code: 'outOfRange' });
    await access.changePin('operator', '3333');
    storage.commit = () => Promise.reject(new Error('no space'));
    await expect(access.changePin('operator', '4444')).rejects.toMatchObject({ code: 'notSaved' });
    expect([await access.logIn('operator', '1111'), await access.logIn('operator', '3333')]).toEqual(['wrong', 'ok']);
  });

  test('one that does not exist is refused at the start', async () => {
    await expect(boot(guarded, { requires: 'enginer' })).rejects.toThrow(
      'tag "limit": there is no role "enginer"; use one of operator, engineer',
    );
  });
});

test('a journal is bounded by count and by age', async () => {
  const panel = await boot(() => ({ journals: { entries: 5, keep: HOUR } }));
  panel.set('limit', 0);
  for (let value = 1; value <= 20; value++) await panel.tags.limit.write(value);
  await panel.plant.save();
  expect(entries(panel.journals.changes).map(({ to }) => to)).toEqual([16, 17, 18, 19, 20]);
  expect(panel.storage.keys('journal/', 'journal0')).toHaveLength(5);
  await panel.advance(2 * HOUR);
  expect(panel.journals.changes.length).toBe(1);
});
