import { Readout } from 'blitkit/widgets';
import { expect, test } from 'vitest';
import { colors, RETRO, show, shows } from './helpers.tsx';

const limits = { alarmLow: 1, warningLow: 2, warningHigh: 6, alarmHigh: 8 };

test('writes the number in the locale', async () => {
  const screen = await show(<Readout label="Druck" value={-4.25} unit="bar" decimals={3} />, { locale: 'de' });
  expect(screen.texts()).toEqual(['Druck', '-4,250', 'bar']);
  await screen.change(<Readout value={0.1 + 0.2} />);
  expect(screen.texts()[0]).toBe('0,3');
});

test.each([
  [1, 'alarmLow', 'danger'],
  [1.5, 'warningLow', 'warning'],
  [6, 'warningHigh', 'warning'],
  [99, 'alarmHigh', 'danger'],
])('%d has reached %s', async (value, limit, color) => {
  const screen = await show(<Readout value={value} limits={limits} />);
  expect(screen.getByRole('img').name).toBe(limit);
  expect(shows(screen, colors[color])).toBe(true);
  await screen.change(<Readout value={4} limits={limits} />);
  expect(screen.queryByRole('img')).toBeUndefined();
  expect(shows(screen, colors[color])).toBe(false);
});

test.each([undefined, null, Number.NaN, Infinity])('%s is missing, and no alarm', async (value) => {
  const screen = await show(<Readout value={value} unit="bar" limits={limits} />);
  expect(screen.texts()).toEqual(['---', 'bar']);
  expect(shows(screen, colors.danger)).toBe(false);
});

test('goes stale by itself, and is live again when a value arrives', async () => {
  const at = (time) => <Readout value={9} limits={limits} updatedAt={time} staleAfter={3000} />;
  const screen = await show(at(0));
  await screen.advance(2999);
  expect(screen.queryByText('stale')).toBeUndefined();
  await screen.advance(1);
  expect(screen.texts()).toEqual(expect.arrayContaining(['9', 'stale']));
  expect(shows(screen, colors.danger)).toBe(false);
  expect(screen.clock.pendingTimers).toBe(0);
  await screen.change(at(3000));
  expect(screen.queryByText('stale')).toBeUndefined();
  await screen.advance(3000);
  expect(screen.queryByText('stale')).toBeDefined();
});

test.each(['dark', 'retro'])('with digits reserved, neither growth nor state moves the unit (%s)', async (theme) => {
  const readout = (value, stale) => (
    <Readout value={value} digits={3} decimals={1} unit="m" limits={limits} stale={stale} />
  );
  const screen = await show(readout(4, false), { theme });
  const [unit, whole] = [screen.getByText('m').rect, screen.getByRole('status').rect];
  for (const next of [readout(100, false), readout(100, true)]) {
    await screen.change(next);
    expect(screen.getByText('m').rect).toMatchObject({ x: unit.x, y: unit.y });
    expect(screen.getByRole('status').rect).toEqual(whole);
    screen.assertNoCutText();
  }
});

test.each([
  [{ value: '4' }, /value cannot be "4"/],
  [{ value: 4, limits: { high: 5 } }, /"high"; use one of "alarmLow"/],
  [{ value: 4, staleAfter: 100 }, /staleAfter needs updatedAt/],
])('refuses %j', async (props, message) => {
  await expect(show(<Readout {...props} />)).rejects.toThrow(message);
});

test('a changed digit', async () => {
  const screen = await show(<Readout value={21.4} unit="°C" />, RETRO);
  expect((await screen.change(<Readout value={21.5} unit="°C" />)).operations).toMatchSnapshot();
});
