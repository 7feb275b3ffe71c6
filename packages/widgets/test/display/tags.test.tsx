import {
  Chart,
  Gauge,
  Lamp,
  LinearScale,
  List,
  Log,
  Meter,
  ProgressBar,
  QrCode,
  Readout,
  Table,
  Trend,
  usePlant,
} from 'blitkit/widgets';
import { Profiler, useState } from 'react';
import { describe, expect, test } from 'vitest';
import { samePixels } from '../helpers.tsx';
import { bound, FAHRENHEIT, tags } from './bound.tsx';
import { colors, extentOf, figuresOf, show, shows } from './helpers.tsx';

const words = (screen) => screen.texts().join(' ');
const Cell = ({ tag }) => <Table items={[{ tag }]} columns={[{ key: 'tag', title: 'Heat' }]} />;

describe.each(Object.entries({ Readout, Gauge, Meter, LinearScale, ProgressBar, Cell }))('%s', (_, Shown) => {
  test("follows a tag's value, limits, unit and quality", async () => {
    const { screen, set, connect, showIn } = await bound(<Shown tag={tags.heat} />);
    const isInAlarm = () => screen.queryByRole('img', { name: 'alarmHigh' }) != null;
    expect(words(screen)).toContain('Heat');
    expect(words(screen)).toContain('100 °C');
    await showIn(FAHRENHEIT);
    expect(words(screen)).toContain('212 °F');
    expect(isInAlarm()).toBe(false);
    await set(tags.heat, 205);
    expect(words(screen)).toContain('401 °F');
    expect(isInAlarm()).toBe(true);
    await connect(false);
    expect(screen.queryByText('stale') ?? screen.queryByRole('img', { name: 'stale' })).toBeTruthy();
    expect(isInAlarm()).toBe(false);
    await connect(true);
    await set(tags.heat, Number.NaN);
    expect(words(screen)).toContain('--- °F');
  });
});

test.each(Object.entries({ Gauge, Meter, LinearScale }))(
  "a %s's range, band and setpoint are converted as its value is",
  async (_, Shown) => {
    const band = (low, high) => (Shown === Gauge ? {} : { normal: [low, high] });
    const { screen, showIn, connect } = await bound(
      <Shown tag={tags.heat} setpoint={tags.target} {...band(50, 125)} />,
    );
    await showIn(FAHRENHEIT);
    const plain = {
      label: 'Heat',
      unit: '°F',
      value: 212,
      min: 32,
      max: 482,
      limits: { alarmHigh: 392 },
      ...band(122, 257),
    };
    const byHand = await show(<Shown {...plain} setpoint={302} />);
    expect(samePixels(screen.picture(), byHand.picture())).toBe(true);
    await connect(false);
    await byHand.change(<Shown {...plain} stale />);
    expect(samePixels(screen.picture(), byHand.picture())).toBe(true);
  },
);

test('a Lamp, a List and a QrCode show nothing that is not current', async () => {
  const { screen, connect } = await bound(
    <>
      <Lamp tag={tags.fan} />
      <QrCode tag={tags.batch} />
      <List items={['A16', 'A17']} keyOf={String} tag={tags.batch} />
    </>,
  );
  const values = () =>
    [screen.getByRole('status'), screen.getByRole('img', { name: 'Batch' }), screen.getByRole('list')].map(
      ({ value }) => value,
    );
  expect(values()).toEqual([true, 'A17', 'A17']);
  await connect(false);
  expect(values()).toEqual([undefined, undefined, undefined]);
});

test("a Log has a line for each of a tag's values, however brief, and for its loss", async () => {
  const { screen, run, set, connect } = await bound(<Log tag={tags.heat} showLabel />);
  await set(tags.fan, false);
  await screen.act(() => {
    for (const value of [101, 101, 102]) run.set(tags.heat, value);
  });
  await connect(false);
  await connect(true);
  expect(screen.texts()).toEqual(['Heat', '100 °C', '101 °C', '102 °C', 'No current value', '102 °C']);
});

function RunChart(props) {
  const { history } = usePlant();
  const [start] = useState(history.time - 60_000);
  return <Chart startTime={start} xMax={120} {...props} />;
}

describe.each(Object.entries({ Trend, Chart: RunChart }))('a %s of a tag', (_, Plot) => {
  const RED = '#ff0000';
  const plot = <Plot series={[{ tag: tags.heat, color: RED }]} antialias={false} showValues />;

  test('keeps its line and limit in place as the unit changes', async () => {
    const { screen, showIn } = await bound(plot);
    const rows = () => [RED, colors.danger].map((color) => extentOf(screen, color).y);
    const before = rows();
    await showIn(FAHRENHEIT);
    expect(screen.texts()).toEqual(['Heat', '212 °F']);
    expect(figuresOf(screen)).toContain('400');
    expect(rows()).toEqual(before);
  });

  test('takes it as its tag prop too', async () => {
    const { screen } = await bound(<Plot tag={tags.fan} showValues />);
    expect(screen.getByRole('figure', { name: 'Fan' }).text).toBe('Fan On');
  });

  test('has no value and no line while the link is down', async () => {
    const { screen, connect } = await bound(plot);
    const end = () => extentOf(screen, RED).x + extentOf(screen, RED).width;
    await connect(false);
    expect(screen.texts()).toEqual(['Heat', '--- °C']);
    const lost = end();
    await screen.advance(10_000);
    expect(end()).toBeLessThanOrEqual(lost);
    expect(shows(screen, RED)).toBe(true);
  });
});

test('a change renders only what shows it', async () => {
  const rendered = [];
  const parts = {
    heat: <Readout tag={tags.heat} />,
    meter: <Meter tag={tags.heat} size={80} />,
    target: <LinearScale tag={tags.target} />,
    fan: <Lamp tag={tags.fan} />,
  };
  const renderCell = (tag) => {
    rendered.push('table');
    return tag;
  };
  const { set } = await bound(
    <>
      {Object.entries(parts).map(([id, part]) => (
        <Profiler key={id} id={id} onRender={() => rendered.push(id)}>
          {part}
        </Profiler>
      ))}
      <Table items={[tags.heat]} columns={[{ key: 'now', render: renderCell }]} />
    </>,
  );
  rendered.length = 0;
  await set(tags.heat, 101);
  expect(rendered).toEqual(['heat', 'meter']);
});
