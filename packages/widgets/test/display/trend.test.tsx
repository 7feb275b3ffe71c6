import { createHistory, Trend } from 'blitkit/widgets';
import { expect, test } from 'vitest';
import { colors, extentOf, pointsOf, RETRO, show, shows } from './helpers.tsx';

const [RED, BLUE] = ['#ff0000', '#0000ff'];
const HOUR = 3_600_000;
// Bare, 101 pixels to 100 seconds and 100 units: a value v of age s is at 108 - s, 110 - v.
const bare = (history, props) => (
  <Trend
    history={history}
    series={[{ key: 'a', color: RED }]}
    axes={false}
    antialias={false}
    width={101}
    height={105}
    span={100_000}
    min={0}
    max={100}
    {...props}
  />
);

function filled(seconds, valueAt, options?, start = 0) {
  const history = createHistory(options);
  for (let second = 0; second <= seconds; second++) history.add(start + second * 1000, valueAt(second));
  return history;
}
const columnsOf = (screen, color) => new Set(pointsOf(screen, color).map(({ x }) => x));

test.each([0, 2 ** 31, 1.8e12])('puts samples where they belong, from time %d', async (start) => {
  const history = filled(40, (second) => ({ a: 20 + second }), {}, start - (start % 1000));
  expect(extentOf(await show(bare(history)), RED)).toEqual({ x: 68, y: 50, width: 41, height: 41 });
});

test('a missing value, or a silence, is a gap; a lone sample is a dot', async () => {
  const history = filled(100, (s) => (s === 20 ? { a: null } : s > 50 && s < 70 && s !== 60 ? {} : { a: 50 }));
  const columns = columnsOf(await show(bare(history)), RED);
  expect([19, 20, 21, 50, 55, 60, 65, 70].map((second) => columns.has(8 + second))).toEqual([
    true,
    false,
    true,
    true,
    false,
    true,
    false,
    true,
  ]);
});

test('keeps one-sample peaks through a day of samples', async () => {
  const history = filled(86_400, (second) => ({ a: second === 3001 ? 95 : second === 70_007 ? 5 : 50 }));
  const screen = await show(bare(history, { span: 24 * HOUR }));
  expect(extentOf(screen, RED)).toEqual({ x: 8, y: 15, width: 101, height: 91 });
  await screen.change(bare(history, { end: 3050_000 }));
  expect(extentOf(screen, RED).y).toBe(15);
});

test('forgets what is far older than its duration', async () => {
  const history = filled(10_000, () => ({ a: 50 }), { duration: 60_000 });
  expect(columnsOf(await show(bare(history, { span: 10_000_000 })), RED).size).toBeLessThan(25);
});

test('a value out of range runs along the edge', async () => {
  const screen = await show(bare(filled(10, () => ({ a: 1e300 }))));
  expect(extentOf(screen, RED)).toMatchObject({ y: 8, height: 1 });
});

test('each axis has its own range, and an open range follows the data', async () => {
  const history = filled(60, (second) => ({ a: 4000 + second, b: 0.5 }));
  const series = [
    { key: 'a', color: RED },
    { key: 'b', color: BLUE, axis: 'right' },
  ];
  const screen = await show(bare(history, { series, min: undefined, max: undefined, rightMin: 0, rightMax: 1 }));
  expect(extentOf(screen, BLUE).y).toBe(60);
  expect(extentOf(screen, RED).height).toBe(101);
});

test('a paused trend sends nothing', async () => {
  const history = filled(60, (second) => ({ a: second }));
  const screen = await show(bare(history, { end: 50_000 }));
  expect((await screen.act(() => history.add(61_000, { a: 3 }))).bytes).toBe(0);
});

test('has a legend, limits and times, and says when it is empty', async () => {
  const history = createHistory();
  const times = [];
  const formatTime = (time) => `${times.push(time)}`;
  const series = [{ key: 'a', label: 'Druck', unit: 'bar', decimals: 1 }];
  const screen = await show(
    <Trend history={history} series={series} showValues max={10} limits={{ alarmHigh: 8 }} formatTime={formatTime} />,
    { locale: 'de' },
  );
  expect(screen.texts()).toEqual(['Druck', '--- bar', 'No data']);
  await screen.act(() => history.add(90_000, { a: 4.26 }));
  expect(screen.texts()).toEqual(['Druck', '4,3 bar']);
  expect(shows(screen, colors.danger)).toBe(true);
  expect(times).toContain(60_000);
  await screen.act(() => history.add(95_000, {}));
  expect(screen.texts()).toContain('--- bar');
});

test('a refused sample changes nothing', () => {
  const history = filled(5, () => ({ a: 1 }));
  expect(() => history.add(4000, { a: 2 })).toThrow('older than the last');
  expect(() => history.add(6000, { a: 2, b: '3' })).toThrow('the sample\'s b cannot be "3"');
  expect(() => history.add(Number.NaN, { a: 2 })).toThrow("a sample's time");
  expect([history.time, history.latest('a')]).toEqual([5000, 1]);
});

test('after many samples it equals a fresh render', async () => {
  const valueAt = (second) => ({ a: second % 37 === 0 ? null : 50 + 40 * Math.sin(second / 3) });
  const history = filled(50, valueAt);
  const trend = (
    <Trend history={history} series={[{ key: 'a' }]} formatTime={(time) => `${time / 1000}`} height={120} />
  );
  const screen = await show(trend);
  for (let second = 51; second < 80; second++) await screen.act(() => history.add(second * 1000, valueAt(second)));
  const { pixels } = (await show(trend)).picture();
  expect(screen.picture().pixels.every((pixel, at) => pixel === pixels[at])).toBe(true);
});

test('a sample is a move and a touch-up', async () => {
  const valueAt = (second) => ({ a: 50 + 30 * Math.sin(second / 9) });
  const history = filled(300, valueAt);
  const screen = await show(
    <Trend history={history} series={[{ key: 'a' }]} span={240_000} min={0} max={100} />,
    RETRO,
  );
  expect((await screen.act(() => history.add(301_000, valueAt(301)))).operations).toMatchSnapshot();
});
