import { describe, expect, test } from 'vitest';
import { boot, DAY, events, HOUR, MINUTE, NOON } from './boot.ts';
import { entries } from './helpers.ts';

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
