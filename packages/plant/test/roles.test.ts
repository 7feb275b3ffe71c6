import { defineStore } from 'blitkit/plant';
import { describe, expect, test } from 'vitest';
import { boot, DAY, NOON, ROLES } from './boot.ts';
import { entries } from './helpers.ts';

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
