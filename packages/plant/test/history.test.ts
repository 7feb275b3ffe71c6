import { ManualClock } from '@blitkit/core';
import { definePlant, defineSimulation, defineTags } from 'blitkit/plant';
import { describe, expect, test } from 'vitest';
import { boot, DAY, HOUR, MINUTE, NOON } from './boot.ts';
import { entries } from './helpers.ts';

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
