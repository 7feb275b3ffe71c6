import { LinearScale, Meter, Readout } from 'blitkit/widgets';
import { describe, expect, test } from 'vitest';
import { samePixels } from '../helpers.tsx';
import { colors, extentOf, figuresOf, pointsOf, RETRO, show, shows } from './helpers.tsx';

const RED = '#ff0000';
const middle = ({ x, width }) => x + width / 2;

describe('Meter', () => {
  test('points left, up and right, stops at its ends, and has no needle without a value', async () => {
    const meter = (value) => <Meter value={value} max={10} color={RED} size={200} />;
    const screen = await show(meter(null), RETRO);
    expect(shows(screen, RED)).toBe(false);
    const needleAt = async (value) => {
      await screen.change(meter(value));
      const { x, width, height } = extentOf(screen, RED);
      return { side: Math.round((middle({ x, width }) - 240) / 40) + 0, upright: height > width };
    };
    expect([await needleAt(0), await needleAt(5), await needleAt(10)]).toEqual([
      { side: -1, upright: false },
      { side: 0, upright: true },
      { side: 1, upright: false },
    ]);
    const atEnd = pointsOf(screen, RED);
    await screen.change(meter(25));
    expect(pointsOf(screen, RED)).toEqual(atEnd);
    expect(screen.texts()).toContain('25');
  });

  test('does not mirror', async () => {
    const meter = <Meter value={2} max={10} normal={[3, 6]} showValue={false} />;
    const [ltr, rtl] = [await show(meter), await show(meter, { locale: 'he' })];
    expect(samePixels(ltr.picture(), rtl.picture())).toBe(true);
  });
});

describe('LinearScale', () => {
  const marks = { max: 10, color: RED, normal: [4, 6], limits: { alarmHigh: 8 } };

  test.each(['en', 'he'])('in %s its pointer meets the ends of its bands', async (locale) => {
    const screen = await show(<LinearScale value={4} {...marks} showValue={false} />, { locale });
    const band = extentOf(screen, colors.ok);
    const [start, end] = locale === 'en' ? [band.x, band.x + band.width] : [band.x + band.width, band.x];
    expect(Math.abs(middle(extentOf(screen, RED)) - start)).toBeLessThanOrEqual(1);
    await screen.change(<LinearScale value={6} {...marks} showValue={false} />);
    expect(Math.abs(middle(extentOf(screen, RED)) - end)).toBeLessThanOrEqual(1);
    expect(extentOf(screen, colors.danger).x > band.x).toBe(locale === 'en');
  });

  test('a vertical one rises upwards', async () => {
    const screen = await show(<LinearScale value={1} {...marks} orientation="vertical" flex={1} />);
    const rows = [colors.danger, colors.ok, RED].map((color) => extentOf(screen, color).y);
    expect(rows).toEqual(rows.toSorted((a, b) => a - b));
  });
});

describe.each(Object.entries({ Meter, LinearScale }))('%s', (_, Scale) => {
  test('has round figures, and says that it is stale even without its number', async () => {
    const screen = await show(<Scale value={1} min={-20} max={60} showValue={false} />);
    expect(figuresOf(screen)).toEqual(expect.arrayContaining(['-20', '0', '20', '40', '60']));
    await screen.change(<Scale value={1} min={-20} max={60} showValue={false} stale />);
    expect(screen.texts()).toContain('stale');
  });

  test('takes any number and any range', async () => {
    const screen = await show(null);
    const most = Number.MAX_VALUE;
    for (const [min, max] of [
      [0, 1e-300],
      [-most, most],
      [1e15, 1e15 + 1],
      [0.1, 0.3],
    ])
      for (const value of [min, max, most, -most, Number.NaN, Infinity]) {
        await screen.change(<Scale {...{ min, max, value }} normal={[min, max]} setpoint={max} unit="bar" />);
        screen.assertNoCutText();
        expect(shows(screen, colors.ok)).toBe(true);
      }
  });

  test('names a bad band', async () => {
    await expect(show(<Scale value={1} normal={[6, 3]} />)).rejects.toThrow('normal must go from low to high');
  });

  test('a step', async () => {
    const scale = (value) => <Scale label="Pressure" value={value} max={10} decimals={1} unit="bar" normal={[3, 6]} />;
    const screen = await show(scale(4.2), RETRO);
    expect((await screen.change(scale(4.3))).summary).toMatchSnapshot();
  });
});

test.each([
  ['bar', true],
  ['בר', false],
])('from right to left, a number in %s has its unit on the right: %s', async (unit, onRight) => {
  const screen = await show(<Readout value={-4.5} unit={unit} />, { locale: 'he', onWarning() {} });
  expect(screen.getByText(unit).rect.x > screen.getByText('-4.5').rect.x).toBe(onRight);
});
