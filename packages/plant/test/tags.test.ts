import { ManualClock } from '@blitkit/core';
import { connectLink, defineSimulation, defineTags, deriveTag, WriteError, writeAll } from 'blitkit/plant';
import { describe, expect, test, vi } from 'vitest';

const settle = () => new Promise((resolve) => setImmediate(resolve));
const stateOf = ({ value, quality }) => [value, quality];

const oven = () =>
  defineTags({
    temperature: { unit: '°C', decimals: 1, staleAfter: 2000 },
    setpoint: { label: 'Setpoint', unit: '°C', min: 20, max: 250, writable: true },
    minutes: { label: 'Time', min: 1, max: 60, writable: true },
    jog: { type: 'boolean', writable: true },
    count: { writable: true },
  });

/** A link whose other side is the test. */
async function linked(write = async (_tag, _value, _kind) => {}) {
  const [tags, clock] = [oven(), new ManualClock()];
  const [feeds, writes, statuses] = [[], [], []];
  const close = vi.fn();
  const driver = {
    name: 'test',
    connect(feed) {
      feeds.push(feed);
      for (const tag of Object.values(tags)) feed.set(tag, tag.type === 'boolean' ? false : 30);
      return {
        close,
        write(tag, value, kind) {
          writes.push(value);
          return write(tag, value, kind);
        },
      };
    },
  };
  const link = connectLink(tags, driver, { clock, onStatus: ({ problem }) => statuses.push(problem ?? 'connected') });
  await settle();
  return { tags, link, feeds, writes, statuses, close, advance: (time) => clock.advance(time, settle), clock };
}

describe('declarations', () => {
  test.each([
    [{ maximum: 3 }, 'tag "x": there is no option "maximum"'],
    [{ min: 5, max: 5 }, 'tag "x": min (5) must be below max (5)'],
    [{ decimals: -1 }, 'tag "x": decimals cannot be -1'],
    [{ type: 'boolean', unit: 'm' }, 'tag "x": unit is for numbers'],
    [{ limits: { alarmHi: 3 } }, 'tag "x", limits: there is no option "alarmHi"'],
    [{ limits: { alarmHigh: 3, warningHigh: 4 } }, 'tag "x": its limits must rise'],
    [{ requires: 'engineer' }, 'tag "x": requires is for writing'],
    [
      {
        states: [
          { value: 1, label: 'A' },
          { value: 'b', label: 'B' },
        ],
      },
      'tag "x": states[1]',
    ],
    [null, 'tag "x": expected an object'],
  ])('%j is refused by name', (options, message) => {
    expect(() => defineTags({ x: options })).toThrow(message);
  });

  test('a tag without a source is bad, and cannot be written', async () => {
    const { setpoint } = oven();
    expect(stateOf(setpoint)).toEqual([undefined, 'bad']);
    await expect(setpoint.write(100)).rejects.toMatchObject({ code: 'notCurrent' });
  });
});

describe('units', () => {
  test.each([
    [{ unit: '°C' }, '°F', 200, 392],
    [{ unit: '°C' }, '°F', -40, -40],
    [{ unit: '°F' }, '°C', 32, 0],
    [{ unit: '°C' }, 'K', 0, 273.15],
    [{ unit: '°C', difference: true }, '°F', 10, 18],
    [{ unit: 'bar' }, 'psi', 1, 14.50377377302],
    [{ unit: 'l/s' }, 'm³/h', 10, 36],
    [{ unit: 'rpm' }, { unit: 'Hz', scale: 1 / 60 }, 3000, 50],
  ])('%j as %j', (options, unit, stored, shown) => {
    const conversion = defineTags({ x: options }).x.conversion({ [options.unit]: unit });
    expect(conversion.toDisplay(stored)).toBe(shown);
    expect(conversion.fromDisplay(shown)).toBeCloseTo(stored, 11);
  });

  test('a rate follows its temperature, without the offset', () => {
    const { unit, toDisplay } = defineTags({ x: { unit: '°C/min' } }).x.conversion({ '°C': '°F' });
    expect([toDisplay(5), unit]).toEqual([9, '°F/min']);
  });

  test('every tenth of a degree comes back exactly', () => {
    const { toDisplay, fromDisplay } = oven().setpoint.conversion({ '°C': '°F' });
    const tenths = Array.from({ length: 6000 }, (_, index) => (index - 1000) / 10);
    expect(tenths.filter((value) => fromDisplay(toDisplay(value)) !== value)).toEqual([]);
  });

  test('another quantity is refused', () => {
    expect(() => oven().setpoint.conversion({ '°C': 'psi' })).toThrow('tag "setpoint": °C cannot be shown as psi');
  });
});

describe('derived tags', () => {
  test('are as good as their worst input, and never mix two reports', async () => {
    const { tags, feeds } = await linked();
    const error = deriveTag('error', {}, [tags.temperature, tags.setpoint], (actual, wanted) => actual - wanted);
    const seen = [];
    error.subscribe(() => seen.push(stateOf(error)));
    feeds[0].together(() => {
      feeds[0].set(tags.temperature, 101);
      feeds[0].set(tags.setpoint, 100);
    });
    feeds[0].setStale(tags.setpoint, 'old');
    feeds[0].setBad(tags.temperature, 'broken');
    expect(seen).toEqual([
      [1, 'good'],
      [1, 'stale'],
      [undefined, 'bad'],
    ]);
  });

  test('are bad when their function gives no number or throws', async () => {
    const { tags } = await linked();
    expect(deriveTag('a', {}, [tags.count], (n) => n / 0).quality).toBe('bad');
    expect(deriveTag('b', {}, [tags.count], (n) => n.no.such).quality).toBe('bad');
  });
});

describe('a link', () => {
  test('tells listeners only of changes, and ages a tag that is not reported', async () => {
    const { tags, feeds, advance } = await linked();
    const listener = vi.fn();
    tags.temperature.subscribe(listener);
    await advance(1500);
    feeds[0].set(tags.temperature, 30);
    await advance(1999);
    expect(listener).not.toHaveBeenCalled();
    await advance(1);
    expect(stateOf(tags.temperature)).toEqual([30, 'stale']);
    expect(tags.setpoint.quality).toBe('good');
  });

  test.each([Number.NaN, Infinity, '3', null])('makes a tag bad for %s', async (value) => {
    const { tags, feeds } = await linked();
    feeds[0].set(tags.count, value);
    expect(stateOf(tags.count)).toEqual([undefined, 'bad']);
  });

  test('goes stale when lost, queues nothing, ignores the old connection, and comes back', async () => {
    const { tags, feeds, writes, statuses, close, advance } = await linked();
    feeds[0].lost(new Error('cut'));
    feeds[0].set(tags.setpoint, 99);
    expect(stateOf(tags.setpoint)).toEqual([30, 'stale']);
    await expect(tags.setpoint.write(100)).rejects.toMatchObject({ code: 'notCurrent' });
    await advance(1000);
    expect(tags.setpoint.quality).toBe('good');
    expect([writes, statuses, close.mock.calls.length]).toEqual([[], ['connected', 'cut', 'connected'], 1]);
  });

  test.each([19.9, 251, Number.NaN, '100', undefined])('never sends %s', async (value) => {
    const { tags, writes } = await linked();
    await expect(tags.setpoint.write(value)).rejects.toMatchObject({ code: 'outOfRange' });
    expect(writes).toEqual([]);
  });

  test('gives up a write that is not confirmed, with its connection', async () => {
    const { tags, writes, close, advance } = await linked(() => new Promise(() => {}));
    const failure = tags.setpoint.write(100).catch((error) => error);
    await advance(20_000);
    expect(await failure).toMatchObject({
      code: 'writeUnconfirmed',
      message: expect.stringContaining('tag "setpoint"'),
    });
    expect([writes, close.mock.calls.length]).toEqual([[100], 1]);
  });

  test('has its tags alone, until it is closed', async () => {
    const { tags, link, clock } = await linked();
    expect(() => defineSimulation(tags).start(clock)).toThrow('tag "temperature": test feeds it already');
    await link.close();
    expect([tags.count.quality, clock.pendingTimers]).toEqual(['bad', 0]);
  });
});

describe('writeAll', () => {
  test('sends nothing if any value is refused', async () => {
    const { tags, writes } = await linked();
    await expect(writeAll(tags, { setpoint: 100, minutes: 99 })).rejects.toMatchObject({ code: 'outOfRange' });
    expect(writes).toEqual([]);
  });

  test('stops at a failure, and says how far it got', async () => {
    const { tags, writes } = await linked(async (tag) => {
      if (tag.name === 'minutes') throw new WriteError('writeRefused', 'busy');
    });
    await expect(writeAll(tags, { setpoint: 100, minutes: 5, jog: true })).rejects.toMatchObject({
      code: 'writeRefused',
      details: { stoppedAt: 'Time', written: ['setpoint'] },
    });
    expect(writes).toEqual([100, 5]);
  });
});

describe('hold-to-run', () => {
  test.each([
    ['jog', [true, true, true, false]],
    ['count', [1, 2, 3, 0]],
  ])('repeats %s until it is released', async (name, expected) => {
    const { tags, writes, advance } = await linked();
    const hold = tags[name].hold();
    await settle();
    await advance(450);
    await Promise.all([hold.release(), hold.release()]);
    await advance(1000);
    expect(writes).toEqual(expected);
  });

  test('does not start again when the link comes back', async () => {
    const { tags, feeds, writes, advance } = await linked();
    const hold = tags.jog.hold();
    await settle();
    feeds[0].lost('cut');
    await advance(5000);
    expect([tags.jog.quality, writes, (await hold.ended).code]).toEqual(['good', [true], 'notCurrent']);
  });

  test('piles up no repeats behind a slow one', async () => {
    const { tags, writes, advance } = await linked((_tag, value) =>
      value ? new Promise(() => {}) : Promise.resolve(),
    );
    const hold = tags.jog.hold();
    await advance(2000);
    await hold.release();
    expect(writes).toEqual([true, false]);
  });
});

describe('a simulation', () => {
  const heating = (tags) =>
    defineSimulation(tags, {
      initial: { temperature: 20, setpoint: 100, jog: false },
      holdTimeouts: { jog: 600 },
      model: (values) => ({
        step(seconds) {
          values.temperature += seconds;
        },
        written() {
          if (values.setpoint === 123) throw new Error('not that');
        },
      }),
    });

  test('starts clean each time, and leaves no timer', async () => {
    const [tags, clock] = [oven(), new ManualClock()];
    const simulation = heating(tags);
    const first = simulation.start(clock);
    await tags.setpoint.write(150);
    await expect(tags.setpoint.write(123)).rejects.toMatchObject({ code: 'writeRefused' });
    await clock.advance(2000);
    expect([tags.temperature.value, tags.setpoint.value, tags.minutes.quality]).toEqual([22, 150, 'bad']);
    const second = simulation.with({ past: 60_000 }).start(clock);
    first.close();
    expect([tags.temperature.value, tags.setpoint.value]).toEqual([80, 100]);
    second.close();
    expect(clock.pendingTimers).toBe(0);
  });

  test('runs on behind a cut link, and its controller ends a hold by itself', async () => {
    const [tags, clock] = [oven(), new ManualClock()];
    const run = heating(tags).start(clock);
    tags.jog.hold();
    run.setConnected(false);
    await clock.advance(1000, settle);
    expect([tags.temperature, tags.jog].map(stateOf)).toEqual([
      [20, 'stale'],
      [true, 'stale'],
    ]);
    run.setConnected(true);
    expect([tags.temperature.value, tags.jog.value]).toEqual([21, false]);
  });

  test('keeps a forced value until it is released', async () => {
    const [tags, clock] = [oven(), new ManualClock()];
    const run = heating(tags).start(clock);
    run.force(tags.temperature, 50);
    await clock.advance(1000);
    run.release(tags.temperature);
    await clock.advance(1000);
    expect(tags.temperature.value).toBe(51);
  });
});
