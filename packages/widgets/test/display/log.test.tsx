import { Button, createLog, Log } from 'blitkit/widgets';
import { expect, test } from 'vitest';
import { colors, RETRO, show, shows } from './helpers.tsx';

function logOf(count, options?) {
  const log = createLog(options);
  for (let line = 1; line <= count; line++) log.add(`line ${line}`);
  return log;
}

test('shows the newest lines, follows them, and holds only those in sight', async () => {
  const log = logOf(400);
  const screen = await show(<Log log={log} height={100} />);
  expect(screen.texts().length).toBeLessThan(9);
  const update = await screen.act(() => log.add('Overheated', 'danger'));
  expect(update.frames).toHaveLength(1);
  expect(screen.texts().slice(-2)).toEqual(['line 400', 'Overheated']);
  expect(shows(screen, colors.danger)).toBe(true);
  await screen.act(() => log.clear());
  expect(screen.texts()).toEqual(['No data']);
});

test('stays put for a reader while old lines drop out, and follows again from the end', async () => {
  const log = logOf(50, { capacity: 50 });
  const screen = await show(<Log log={log} height={100} />);
  await screen.drag(screen.getByRole('log'), { dy: 150 });
  const [texts, { y }] = [screen.texts(), screen.getByText('line 37').rect];
  for (let count = 0; count < 5; count++) await screen.act(() => log.add('new'));
  expect(log.entries()).toHaveLength(50);
  expect([screen.texts(), screen.getByText('line 37').rect.y]).toEqual([texts, y]);
  for (let count = 0; count < 6; count++) await screen.drag(screen.getByRole('log'), { dy: -50 });
  await screen.act(() => log.add('newest'));
  expect(screen.texts().at(-1)).toBe('newest');
});

test('the encoder passes it by, unless the knob is pushed to scroll', async () => {
  const screen = await show(
    <>
      <Log log={logOf(50)} height={100} />
      <Button>Next</Button>
    </>,
  );
  await screen.turn(1);
  await screen.press();
  await screen.turn(-10);
  expect(screen.texts().at(-2)).toBe('line 40');
  await screen.press('Home');
  expect(screen.texts()[0]).toBe('line 1');
  await screen.press();
  await screen.turn(1);
  expect(screen.focused.name).toBe('Next');
});

test('wraps a long message, or shortens it', async () => {
  const log = createLog();
  log.add('one two three four five six seven eight nine ten');
  const screen = await show(<Log log={log} width={120} />);
  expect(screen.texts().length).toBeGreaterThan(2);
  screen.assertNoCutText();
  await screen.change(<Log log={log} width={120} wrap={false} />);
  expect(screen.texts()).toHaveLength(1);
  log.add('x'.repeat(5000));
  expect(log.entries()[1].text).toHaveLength(1000);
});

test('refuses an unknown colour, and keeps nothing of the message', () => {
  const log = createLog();
  expect(() => log.add('Hot', 'red')).toThrow('a log\'s colour cannot be "red"');
  expect(log.entries()).toEqual([]);
});

test('a new line', async () => {
  const log = logOf(50, { capacity: 50 });
  const screen = await show(<Log log={log} />, RETRO);
  expect((await screen.act(() => log.add('Pump 2 started'))).operations).toMatchSnapshot();
});

test('from right to left, lines keep clear of the scrollbar, and a wrapped one keeps its direction', async () => {
  const log = createLog();
  log.add(`${'א'.repeat(30)} pump 7`);
  const screen = await show(<Log log={log} width={100} />, { locale: 'he', onWarning() {} });
  const { x, width } = screen.getByRole('log').rect;
  const { rect } = screen.getAllByText(/א/)[0];
  expect(rect.x - x).toBeGreaterThan(x + width - rect.x - rect.width);
  expect(screen.texts().at(-1)).toMatch(/^\u200f.*7$/);
});
