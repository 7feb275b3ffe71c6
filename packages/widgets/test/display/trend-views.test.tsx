import { createHistory, Trend } from 'blitkit/widgets';
import { describe, expect, test } from 'vitest';
import { samePixels } from '../helpers.tsx';
import { extentOf, figuresOf, pointsOf, RETRO, show } from './helpers.tsx';

const RED = '#ff0000';
const [MINUTE, HOUR, DAY] = [60_000, 3_600_000, 86_400_000];
const series = [{ key: 'a', label: 'Level', color: RED }];

function fill(history, from, to, valueAt = (second) => second) {
  for (let second = from; second <= to; second++) history.add(second * 1000, { a: valueAt(second) });
  return history;
}

/** A history of its own kind: a level of 5 up to `time`, which notes what it is asked for. */
function flat(time, reads = []) {
  const bucket = (start) => ({ start, end: start, first: 5, last: 5, min: 5, max: 5, joined: true });
  return {
    time,
    latest: () => 5,
    subscribe: () => () => {},
    read(_key, from, to, detail) {
      reads.push({ from, to, detail });
      return [bucket(from), bucket(to)];
    },
  };
}

describe('history', () => {
  test('a window far in the past is what it was when it was new', () => {
    const valueAt = (s) => (s % 97 === 0 ? null : 50 + 40 * Math.sin(s / 3));
    const history = fill(createHistory(), 0, 1000, valueAt);
    for (const part of [0, 1, 2, 3]) history.add(1_000_100 + part * 100, { a: [3, 99, 1, 7][part] });
    fill(history, 1001, 1100, valueAt);
    const read = () => [125, 1000, 2500].map((detail) => history.read('a', 940_000, 1_060_000, detail));
    const fresh = read();
    fill(history, 1101, 80_000, valueAt);
    expect(read()).toEqual(fresh);
  });

  test('beyond its memory it draws a band between the peaks, not a false wave', async () => {
    const history = fill(createHistory({ megabytes: 0.1 }), 0, 80_000, (s) => 50 + 40 * Math.sin(s / 3));
    const props = { axes: false, width: 101, height: 105, min: 0, max: 100 };
    const screen = await show(
      <Trend history={history} series={[{ key: 'a', color: RED }]} end={1_000_000} {...props} />,
    );
    expect(pointsOf(screen, RED).length).toBeGreaterThan(0.9 * 101 * 80);
  });

  test('any reader will do, and is asked only for what is in sight', async () => {
    const reads = [];
    const screen = await show(<Trend history={flat(40 * DAY, reads)} series={series} span={30 * DAY} showValues />);
    expect(screen.texts()).toEqual(['Level', '5']);
    expect(reads).toEqual([{ from: 10 * DAY - (8 * 30 * DAY) / 464, to: 40 * DAY, detail: (30 * DAY) / 464 }]);
    await expect(screen.change(<Trend history={{}} series={series} />)).rejects.toThrow('history cannot be an object');
  });
});

describe('the time axis', () => {
  const timesOf = (screen) => figuresOf(screen).filter((text) => !/^[\d.]+$/.test(text) || text === '0');
  const clock = (time, props) => (
    <Trend history={flat(Date.parse(time))} series={[{ key: 'a' }]} min={1} max={9} times="clock" {...props} />
  );

  test('has round times of the zone, and the date at midnight', async () => {
    const screen = await show(clock('2025-01-06T20:00Z', { span: 4 * HOUR }), {
      locale: { tag: 'en-GB', timeZone: 'Asia/Kolkata' },
    });
    expect(timesOf(screen)).toEqual(['22:00', '22:30', '23:00', '23:30', '7 Jan', '00:30', '01:00']);
    await screen.change(clock('2025-03-30T03:20Z', { span: 5 * HOUR, timeZone: 'Europe/Berlin' }));
    expect(timesOf(screen)).toEqual(['30 Mar', '01:00', '03:00', '04:00', '05:00']);
  });

  test('has at least two labels at any width and time', async () => {
    const screen = await show(null, { locale: { tag: 'en-US', timeZone: 'UTC' } });
    for (const [index, width] of [70, 110, 160, 230, 320].entries())
      for (const span of [100_000, 50 * MINUTE, 9 * DAY])
        for (const times of ['age', 'clock']) {
          const time = new Date(1.7e12 + index * span * 0.37).toISOString();
          await screen.change(clock(time, { span, times, width, height: 50 }));
          expect(timesOf(screen).length, `${width} ${span} ${times}`).toBeGreaterThan(1);
        }
  });
});

test('a step line holds each value until the next', async () => {
  const history = createHistory({ maxGap: Infinity });
  for (const [second, a] of [
    [0, 20],
    [50, 80],
    [100, 80],
  ])
    history.add(second * 1000, { a });
  const props = { axes: false, width: 101, height: 105, min: 0, max: 100, span: 100_000 };
  const screen = await show(<Trend history={history} series={[{ key: 'a', color: RED, type: 'step' }]} {...props} />);
  expect(extentOf(screen, RED)).toEqual({ x: 8, y: 30, width: 101, height: 61 });
  expect(pointsOf(screen, RED).every(({ x, y }) => y === 90 || y === 30 || x === 58)).toBe(true);
});

describe('an interactive Trend', () => {
  async function open(options = RETRO) {
    const history = fill(createHistory(), 0, 1000);
    const views = [];
    const trend = (span = 2 * MINUTE) => (
      <Trend
        history={history}
        series={series}
        span={span}
        min={0}
        max={2000}
        interactive
        onViewChange={(view) => views.push(view)}
      />
    );
    const screen = await show(trend(), options);
    const words = () => screen.texts().filter((text) => !['Level', 'Live'].includes(text));
    return { screen, history, trend, words, view: () => views.at(-1), plot: screen.getByRole('figure') };
  }

  test('a tap stops it and reads the value there, and Live is as it was', async () => {
    const { screen, history, words, view, plot, trend } = await open();
    await screen.tap(plot);
    const second = Math.floor(view().cursor / 1000);
    expect(Math.abs(second - 937)).toBeLessThan(4);
    expect(words().slice(0, 2)).toEqual([`${second}`, 'Paused']);
    await screen.act(() => fill(history, 1001, 1010));
    expect(words()[0]).toBe(`${second}`);
    await screen.tap('Live');
    expect(words()).toEqual(['1010']);
    expect(samePixels(screen.picture(), (await show(trend(), RETRO)).picture())).toBe(true);
  });

  test('a drag pans, or moves the cursor if it starts on it; dragging to the present is live', async () => {
    const { screen, words, view, plot } = await open();
    await screen.drag(plot, { dx: 109, steps: 3 });
    expect(view().end).toBeCloseTo(970_000, -3.5);
    expect(words()).toEqual([`${Math.floor(view().end / 1000)}`, 'Paused']);
    await screen.tap(plot);
    const before = view();
    await screen.drag(plot, { dx: -109 });
    expect(view().end).toBe(before.end);
    expect(before.cursor - view().cursor).toBeCloseTo(30_000, -3.5);
    await screen.drag(plot, { dx: -150 });
    expect(words()).toEqual(['1000']);
  });

  test('the encoder moves the cursor, pans at the edge, and zooms about it', async () => {
    const { screen, words, view } = await open();
    await screen.turn(1);
    await screen.press();
    await screen.turn(-130);
    expect(view()).toEqual({ span: 2 * MINUTE, end: 990_000, cursor: 870_000 });
    expect(words()).toEqual(['870', 'Paused', '-2.17 min']);
    await screen.turn(60);
    await screen.press();
    await screen.turnTo('Zoom in');
    await screen.press();
    expect(view()).toEqual({ span: MINUTE, end: 960_000, cursor: 930_000 });
    await screen.turnTo('Earlier');
    await screen.press();
    expect(view().end).toBe(945_000);
    await screen.turnTo('Live');
    await screen.press();
    expect(view()).toEqual({ span: MINUTE, end: undefined, cursor: undefined });
  });

  test("the app's span replaces the operator's, and a cleared history is live", async () => {
    const { screen, history, words, trend } = await open();
    await screen.tap('Zoom out');
    expect(figuresOf(screen)).toContain('-5 min');
    await screen.change(trend(30_000));
    expect(figuresOf(screen)).toContain('-30 s');
    await screen.tap('Earlier');
    await screen.act(() => history.clear());
    expect(words()).toEqual(['---', 'No data']);
  });

  test('time runs to the right in any language', async () => {
    const [{ screen: ltr }, { screen: rtl }] = [await open({}), await open({ locale: 'he' })];
    const middle = (screen) => pointsOf(screen, '#080c10').filter(({ y }) => y === 60);
    expect(middle(rtl)).toEqual(middle(ltr));
    const xOf = (name) => rtl.getByRole('button', { name }).rect.x;
    expect(xOf('Earlier')).toBeLessThan(xOf('Later'));
    expect(rtl.getByText('Level').rect.x).toBeGreaterThan(240);
  });

  test('a turn of the cursor', async () => {
    const { screen } = await open();
    await screen.turn(1);
    await screen.press();
    await screen.turn(-20);
    expect((await screen.turn(-1)).summary).toMatchSnapshot();
  });
});
