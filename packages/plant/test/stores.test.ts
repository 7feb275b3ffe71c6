import { ManualClock } from '@blitkit/core';
import { definePlant, defineSimulation, defineStore, defineTags } from 'blitkit/plant';
import { describe, expect, test } from 'vitest';
import { boot, events, MINUTE, settle } from './boot.ts';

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
