import { createHistory, Gauge, ProgressBar, Readout, Row, Table, Trend } from 'blitkit/widgets';
import { describe, expect, test } from 'vitest';
import { figuresOf, pointsOf, show } from './helpers.tsx';

const RED = '#ff0000';
const HUGE = [1e7, -3.402823466e38, Number.MAX_VALUE, -Number.MAX_VALUE];
const GERMAN = { locale: { tag: 'de', words: { stale: 'veraltet' } } };
const PORTRAIT = { display: { rotation: 90 } };

/** Whether anything is drawn to the right of a column. */
function drawsBeyond(screen, x) {
  const { width, pixels } = screen.picture();
  return pixels.some((pixel, at) => at % width >= x && pixel !== pixels.at(-1));
}

describe.each(Object.entries({ Readout, Gauge, ProgressBar }))('%s', (_, Component) => {
  test('shows any number within its box, and it reads as that number', async () => {
    const screen = await show(null);
    for (const value of HUGE) {
      await screen.change(<Component label="Flow" unit="l/s" decimals={1} value={value} width={120} />);
      screen.assertNoCutText();
      const shown = screen.texts().map((text) => Number(text.replace(' l/s', '').replace('e308', 'e307')));
      const wanted = Math.abs(value) > 1e308 ? value / 10 : value;
      expect(shown.some((number) => Math.abs(number / wanted - 1) < 0.12)).toBe(true);
      expect(drawsBeyond(screen, 128)).toBe(false);
    }
    if (Component === Readout) return;
    await screen.change(
      <Component label="Flow" value={0} min={-Number.MAX_VALUE} max={Number.MAX_VALUE} width={120} />,
    );
    screen.assertNoCutText();
  });

  test.each([120, 110, 80])('stale, in %d pixels, says so and keeps to them', async (width) => {
    const size = Component === Gauge ? { size: width } : { width };
    const screen = await show(
      <Row>
        <Component label="T" value={340.2} unit="°F" decimals={1} stale {...size} />
      </Row>,
      GERMAN,
    );
    screen.assertNoCutText();
    expect(screen.texts().join()).toContain('340,2');
    expect(screen.queryByText('veraltet') ?? screen.queryByRole('img', { name: 'veraltet' })).toBeDefined();
    expect(drawsBeyond(screen, 8 + width)).toBe(false);
  });
});

test('a Readout that was squeezed grows back', async () => {
  const readout = (width) => (
    <Row width={width}>
      <Readout value={1234.5} unit="bar" stale flexShrink={1} />
    </Row>
  );
  const screen = await show(readout(300));
  const { rect } = screen.getByText('1234.5');
  await screen.change(readout(80));
  expect(screen.getByText('1234.5').rect.width).toBeLessThan(rect.width);
  await screen.change(readout(300));
  expect(screen.getByText('1234.5').rect).toEqual(rect);
});

describe('a narrow Table', () => {
  const numbers = ['a', 'b', 'c'].map((key) => ({ key, title: key, width: 100, align: 'right', decimals: 1 }));
  const columns = [{ key: 'name', title: 'Drive' }, ...numbers];

  test('keeps its flexible column and its numbers', async () => {
    const screen = await show(
      <Table items={[{ name: 'Mixer', a: 8.7, b: 1.5, c: 2.5 }]} columns={columns} />,
      PORTRAIT,
    );
    screen.assertNoCutText();
    expect(screen.texts()).toEqual(['Drive', 'a', 'b', 'c', 'Mixer', '8.7', '1.5', '2.5']);
  });

  test('gives huge numbers an exponent', async () => {
    const item = { name: 'Mixer', a: Number.MAX_VALUE, b: 123456789012345, c: Number.NaN };
    const screen = await show(<Table items={[item]} columns={columns} />);
    screen.assertNoCutText();
    expect(screen.texts().slice(-3)).toEqual(['1.798e308', '1.235e14', '---']);
  });

  test('never cuts a number into another, however little room it has', async () => {
    const screen = await show(null);
    for (let width = 4; width < 34; width += 3) {
      await screen.change(<Table items={[{ a: 8.75 }]} columns={[{ key: 'a', width }]} />);
      expect(figuresOf(screen).filter((text) => /\d/.test(text) && text !== '8.75')).toEqual([]);
    }
  });
});

describe('Trend', () => {
  const filled = (valueAt, seconds = 60) => {
    const history = createHistory();
    for (let second = 0; second <= seconds; second++) history.add(second * 1000, { a: valueAt(second) });
    return history;
  };
  const series = [{ key: 'a', label: 'Level', decimals: 1, color: RED }];

  test('that looks back says so, and shows the values at its edge', async () => {
    const history = filled((second) => (second < 200 ? 41.5 : second < 220 ? null : 77.5), 300);
    const at = (end) => <Trend history={history} end={end} showValues series={series} />;
    const screen = await show(at(100_500));
    expect(screen.texts()).toEqual(['Level', '41.5', 'Paused']);
    await screen.change(at(210_000));
    expect(screen.texts()).toEqual(['Level', '---', 'Paused']);
    await screen.change(at(-5000));
    expect(screen.texts()).toEqual(['Level', '---', 'Paused']);
    await screen.change(at(undefined));
    expect(screen.texts()).toEqual(['Level', '77.5']);
    await screen.change(<Trend history={history} end={100_000} series={[{ key: 'a' }]} axes={false} height={30} />);
    expect(screen.getByRole('img').name).toBe('Paused');
  });

  test('keeps its plot, figures and legend whatever the samples are', async () => {
    const screen = await show(null);
    const odd = [
      ...HUGE.map((huge) => (s) => (s === 60 ? huge : 20 + s / 9)),
      (s) => (s % 2 ? 1 : -1) * Number.MAX_VALUE,
    ];
    for (const valueAt of [...odd, () => Number.MAX_VALUE, (s) => s * 5e-324, (s) => 1e15 + s]) {
      await screen.change(
        <Trend history={filled(valueAt)} series={series} showValues width={200} height={136} antialias={false} />,
      );
      screen.assertNoCutText();
      expect(new Set(pointsOf(screen, RED).map(({ x }) => x)).size).toBeGreaterThan(110);
      expect(figuresOf(screen).join()).not.toMatch(/NaN|Infinity|∞/);
    }
  });

  test('takes any span, end and range', async () => {
    const [history, most] = [filled((second) => second), Number.MAX_VALUE];
    const screen = await show(null);
    for (const props of [
      { span: most },
      { span: 5e-324 },
      { end: most },
      { end: -most, span: most },
      { min: -most, max: most },
    ])
      for (const times of ['age', 'clock']) {
        await screen.change(<Trend history={history} series={series} times={times} height={100} {...props} />);
        expect(figuresOf(screen).join()).not.toMatch(/NaN/);
      }
  });

  test('puts its legend on more lines where one is too short', async () => {
    const three = ['Zone one', 'Zone two', 'Zone three'].map((label) => ({ key: 'a', label, unit: '°C', decimals: 1 }));
    const screen = await show(<Trend history={filled(() => 180)} series={three} showValues />, PORTRAIT);
    screen.assertNoCutText();
    expect(screen.getAllByText('180.0 °C')).toHaveLength(3);
  });
});
