import { Chart, createHistory } from 'blitkit/widgets';
import { describe, expect, test } from 'vitest';
import { colors, extentOf, figuresOf, pointsOf, RETRO, show } from './helpers.tsx';

const [RED, BLUE] = ['#ff0000', '#0000ff'];
const RAMP = [
  [0, 0],
  [50, 100],
  [100, 100],
];
/** A pixel for each unit. */
const BARE = { axes: false, width: 101, height: 105, min: 0, max: 100, xMin: 0, xMax: 100, antialias: false };

async function drawn(series, props = {}) {
  const screen = await show(<Chart {...BARE} {...props} series={[{ color: RED, ...series }]} />);
  const points = pointsOf(screen, RED).map(({ x, y }) => [x - 8, 110 - y]);
  return (x) => points.filter((point) => point[0] === x).map(([, y]) => y);
}

describe('draws', () => {
  test('a line through its points, with gaps', async () => {
    const at = await drawn({
      points: [
        [0, 0],
        [40, 40],
        [50, null],
        [60, 70],
        [100, 70],
      ],
    });
    expect([at(20), at(50), at(80)]).toEqual([[20], [], [70]]);
  });

  test('steps that hold each value', async () => {
    const at = await drawn({ type: 'step', points: RAMP });
    expect([at(25), at(50).length, at(75)]).toEqual([[0], 101, [100]]);
  });

  test('points that are not joined, and bars that stand on 0', async () => {
    const points = [
      [20, 30],
      [60, -20],
    ];
    const dots = await drawn({ type: 'points', points });
    expect([dots(20).includes(30), dots(40)]).toEqual([true, []]);
    const bars = await drawn({ type: 'bars', points }, { min: -50, max: 50 });
    expect([20, 60].map((x) => [bars(x).at(-1) - 50, bars(x)[0] - 50])).toEqual([
      [0, 30],
      [-20, 0],
    ]);
  });

  test.each(['rgb565', 'rgb332'])('an area that is filled below its line in %s', async (format) => {
    const screen = await show(<Chart {...BARE} series={[{ type: 'area', points: RAMP }]} />, { display: { format } });
    const [above, below] = [20, 100].map((y) => screen.colorAt({ x: 33, y }));
    expect(below).not.toBe(above);
    expect(screen.colorAt({ x: 90, y: 30 })).toBe(below);
  });

  test('what is out of range along the edge, keeping its slope inside', async () => {
    const at = await drawn(
      {
        points: [
          [-1e6, -1e6],
          [1e6, 1e6],
        ],
      },
      { min: -50, max: 50 },
    );
    expect([at(30), at(90)]).toEqual([[80], [102]]);
  });
});

test('a recorded curve runs from its start time, on the axes of the plan', async () => {
  const history = createHistory();
  const add = (second) => history.add(second * 1000, { heat: second - 100 });
  for (let second = 0; second <= 140; second++) add(second);
  const series = [
    { key: 'heat', color: RED },
    {
      points: [
        [0, 90],
        [100, 90],
      ],
      color: BLUE,
    },
  ];
  const screen = await show(<Chart {...BARE} history={history} startTime={100_000} series={series} />);
  expect(extentOf(screen, RED)).toEqual({ x: 8, y: 70, width: 41, height: 41 });
  expect(extentOf(screen, BLUE).width).toBe(101);
  expect((await screen.act(() => add(141))).summary).toMatchSnapshot();
});

describe('the cursor', () => {
  const series = [{ label: 'Heat', unit: '°C', points: RAMP }];
  const chart = <Chart label="Profile" series={series} xUnit="min" interactive />;

  test('is set by a tap and moved by a drag, in any language', async () => {
    for (const locale of ['en', 'he']) {
      const screen = await show(chart, { locale });
      const plot = extentOf(screen, colors.field);
      const quarter = { x: plot.x + (plot.width >> 2), y: 130 };
      await screen.tap(quarter);
      expect(screen.texts()).toEqual(['Heat', '50 °C', '25 min']);
      await screen.drag(quarter, { dx: plot.width >> 1, dy: 0 });
      expect(screen.texts()).toEqual(['Heat', '100 °C', '75 min']);
    }
  });

  test('is turned by the encoder, stops at the ends, and goes with Escape', async () => {
    const screen = await show(chart, RETRO);
    await screen.turn(1);
    await screen.press();
    await screen.turn(-3);
    await screen.turn(9);
    expect((await screen.turn(1)).summary).toMatchSnapshot();
    expect(screen.texts()).toEqual(['Heat', '20 °C', '10 min']);
    await screen.press('Escape');
    expect(screen.texts().filter(Boolean)).toEqual(['Heat']);
  });

  test('goes from bar to bar, by their names', async () => {
    const bars = [
      {
        label: 'Parts',
        type: 'bars',
        points: [
          [0, 42],
          [1, 51],
        ],
      },
    ];
    const screen = await show(<Chart series={bars} formatX={(day) => ['Mon', 'Tue'][day] ?? ''} interactive />);
    expect(figuresOf(screen)).toEqual(expect.arrayContaining(['Mon', 'Tue']));
    await screen.turn(1);
    await screen.press();
    await screen.turn(5);
    expect(screen.texts()).toEqual(['Parts', '51', 'Tue']);
  });
});

test.each(['line', 'step', 'area', 'points', 'bars'])('a series of type %s takes any numbers', async (type) => {
  const most = Number.MAX_VALUE;
  const screen = await show(null);
  for (const points of [
    [[5, 5]],
    [
      [5, 5],
      [5, 5],
    ],
    [
      [-most, most],
      [most, -most],
    ],
    [
      [0, 5e-324],
      [5e-324, 0],
    ],
    [
      [1e15, 1e15],
      [1e15 + 1, 1e15 + 1],
    ],
    [
      [Number.NaN, 1],
      [1, Infinity],
      [3, 2],
      [2, 3],
    ],
  ]) {
    await screen.change(<Chart series={[{ label: 'A', type, points, dashed: true }]} interactive />);
    await screen.tap({ x: 240, y: 130 });
    screen.assertNoCutText();
    expect(figuresOf(screen).join()).not.toMatch(/NaN|∞|No data/);
    expect(extentOf(screen, colors.field).width).toBeGreaterThan(300);
  }
});

test.each([
  [[{ points: [[1, 'a']] }], 'series[0].points[0] cannot be'],
  [[{ points: [], type: 'pie' }], 'series[0].type cannot be "pie"'],
  [[{ label: 'A' }], 'series[0] needs points'],
])('a bad series is named (%#)', async (series, message) => {
  await expect(show(<Chart series={series} />)).rejects.toThrow(message);
});

test('a Latin unit after a right-to-left label is isolated, so that it does not read C°', async () => {
  const screen = await show(<Chart series={[{ label: 'תנור', unit: '°C', points: RAMP }]} />, { onWarning() {} });
  expect(screen.texts()).toEqual(['תנור (\u2066°C\u2069)']);
});
