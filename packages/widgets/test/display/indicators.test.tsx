import { createTheme, Gauge, Lamp, ProgressBar } from 'blitkit/widgets';
import { describe, expect, test } from 'vitest';
import { colors, extentOf, pointsOf, RETRO, show, shows } from './helpers.tsx';

describe('Lamp', () => {
  test('on, off and unknown all look different, and a steady lamp has no timer', async () => {
    const screen = await show(<Lamp on label="Run" />);
    expect(shows(screen, colors.ok)).toBe(true);
    expect(screen.clock.pendingTimers).toBe(0);
    await screen.change(<Lamp on={false} label="Run" />);
    expect(shows(screen, colors.ok)).toBe(false);
    const { x, y, height } = screen.getByRole('status').rect;
    const middle = { x: x + 8, y: y + (height >> 1) - 1 };
    const hollow = screen.colorAt(middle);
    await screen.change(<Lamp on={null} label="Run" />);
    expect(screen.colorAt(middle)).not.toBe(hollow);
  });

  test('blinks from the cache, and never looks off meanwhile', async () => {
    const screen = await show(<Lamp on blink color="danger" />);
    const lit = pointsOf(screen, colors.danger).length;
    await screen.advance(500);
    expect(pointsOf(screen, colors.danger).length).toBeGreaterThan(0);
    expect(pointsOf(screen, colors.danger).length).toBeLessThan(lit / 2);
    await screen.advance(2000);
    const update = await screen.advance(500);
    expect(pointsOf(screen, colors.danger).length).toBe(lit);
    update.assertBudget(60);
    expect(update.operations).toMatchSnapshot();
  });
});

describe('ProgressBar', () => {
  const SQUARE = { theme: createTheme('dark', { radius: 0 }) };

  test.each([
    [15, 50],
    [20, 100],
    [99, 200],
  ])('%d of 10 to 30 fills %d of 200 pixels', async (value, width) => {
    const screen = await show(<ProgressBar value={value} min={10} max={30} width={200} />, SQUARE);
    expect(extentOf(screen, colors.accent)).toMatchObject({ x: 8, width });
  });

  test.each([-5, null])('%s fills nothing', async (value) => {
    expect(shows(await show(<ProgressBar value={value} />), colors.accent)).toBe(false);
  });

  test('fills upwards, in the colour of the limit reached', async () => {
    const screen = await show(<ProgressBar vertical value={25} height={100} color="ok" />, SQUARE);
    expect(extentOf(screen, colors.ok)).toMatchObject({ y: 83, height: 25 });
    await screen.change(<ProgressBar vertical value={25} height={100} color="ok" limits={{ alarmLow: 30 }} />);
    expect(shows(screen, colors.ok)).toBe(false);
    expect(pointsOf(screen, colors.danger).length).toBeGreaterThan(200);
  });

  test('an indeterminate bar moves until it has a value', async () => {
    const screen = await show(<ProgressBar indeterminate />);
    const { x } = extentOf(screen, colors.accent);
    await screen.advance(500);
    expect(extentOf(screen, colors.accent).x).toBeGreaterThan(x);
    await screen.change(<ProgressBar value={10} />);
    expect(screen.clock.pendingTimers).toBe(0);
  });

  test('a step is one fill', async () => {
    const screen = await show(<ProgressBar value={40} width={200} />);
    const update = await screen.change(<ProgressBar value={45} width={200} />);
    update.assertBudget(60);
    expect(update.operations).toMatchSnapshot();
  });
});

describe('Gauge', () => {
  test('fills clockwise, to the top at half way, and shows a value beyond its range in full', async () => {
    const screen = await show(<Gauge value={5} max={10} alignSelf="flex-start" />);
    const { x, width } = extentOf(screen, colors.accent);
    expect(Math.abs(x + width - (8 + 60))).toBeLessThanOrEqual(1);
    await screen.change(<Gauge value={12345} max={10} alignSelf="flex-start" />);
    expect(shows(screen, colors.control)).toBe(false);
    expect(screen.getByRole('meter').text).toContain('12345');
    screen.assertNoCutText();
  });

  test('is grey when stale, and empty when missing', async () => {
    const screen = await show(<Gauge value={50} stale />);
    expect(shows(screen, colors.accent)).toBe(false);
    expect(screen.texts()).toContain('stale');
    await screen.change(<Gauge value={null} />);
    expect(screen.texts()).toContain('---');
  });

  test('marks its setpoint and limits', async () => {
    const screen = await show(<Gauge value={0} setpoint={75} limits={{ alarmLow: -1, warningHigh: 90 }} />);
    expect(extentOf(screen, colors.warning).x).toBeGreaterThan(280);
    expect(pointsOf(screen, colors.text).some(({ x }) => x > 280)).toBe(true);
  });

  test('noise below a pixel sends nothing', async () => {
    const screen = await show(<Gauge value={40} decimals={0} />);
    expect((await screen.change(<Gauge value={40.01} decimals={0} />)).bytes).toBe(0);
  });

  test('a step', async () => {
    const screen = await show(<Gauge value={41} />, RETRO);
    expect((await screen.change(<Gauge value={42} />)).operations).toMatchSnapshot();
  });

  test('refuses an empty range', async () => {
    await expect(show(<Gauge value={1} min={5} max={5} />)).rejects.toThrow('min must be below max');
  });
});
