import { DateField, DurationField, TimeField } from 'blitkit/widgets';
import { expect, test } from 'vitest';
import { crisp, Kept, show } from './helpers.tsx';

const HOUR = 3_600_000;
const utc = (text) => Date.parse(`${text}Z`);
const NOON = utc('2025-03-14T12:00');

async function opened(Input, initial, { locale = 'de', timeZone = 'UTC', ...props } = {}, options = {}) {
  const log = [];
  const element = <Kept input={Input} initial={initial} log={log} label="It" {...props} />;
  const screen = await show(element, { theme: crisp, locale: { tag: locale, timeZone }, ...options });
  const shown = screen.getByRole('spinbutton').text;
  await screen.tap('It');
  return { screen, shown, outcome: () => screen.queryByRole('alert')?.text ?? log[0] };
}

const berlin = { timeZone: 'Europe/Berlin' };
test.each(
  [
    [DateField, NOON, {}, '14.03.2025', '01022026', utc('2026-02-01T12:00')],
    [DateField, NOON, { locale: 'en-US' }, '03/14/2025', '1/2/2026', utc('2026-01-02T12:00')],
    [DateField, NOON, { locale: 'zh' }, '2025/03/14', '2026-12-31', utc('2026-12-31T12:00')],
    [DateField, utc('2025-03-14T23:30'), berlin, '15.03.2025', '1507', utc('2025-07-14T22:30')],
    [DateField, NOON, {}, '14.03.2025', '2902', 'No such date'],
    [DateField, NOON, {}, '14.03.2025', '010126', 'No such date'],
    [DateField, NOON, { min: NOON }, '14.03.2025', '13', 'Earliest is 14.03.2025'],
    [DateField, NOON, { max: utc('2025-03-20T06:00') }, '14.03.2025', '20', utc('2025-03-20T06:00')],
    [DateField, NOON, {}, '14.03.2025', '', undefined],
    [DateField, 1e300, {}, '---', '', 'No such date'],
    [TimeField, 6.5 * HOUR, {}, '06:30', '1845', 18.75 * HOUR],
    [TimeField, 6.5 * HOUR, {}, '06:30', '7:5', 7 * HOUR + 300_000],
    [TimeField, 6.5 * HOUR, {}, '06:30', '2400', 'No such time'],
    [TimeField, 6.5 * HOUR, { locale: 'en-US' }, '06:30 AM', '1200', 0],
    [TimeField, 6.5 * HOUR, { locale: 'en-US' }, '06:30 AM', '1200p', 12 * HOUR],
    [TimeField, 6.5 * HOUR, { locale: 'en-US' }, '06:30 AM', '1800', 18 * HOUR],
    [TimeField, 3725, { unit: 's', showSeconds: true, ...berlin }, '01:02:05', '010210', 3730],
    [TimeField, NOON, { dated: true, ...berlin }, '13:00', '0015', utc('2025-03-13T23:15')],
    [TimeField, utc('2025-03-30T12:00'), { dated: true, ...berlin }, '14:00', '0230', 'No such time'],
    [TimeField, null, {}, '---', '06', 'No such time'],
    [DurationField, 1.5 * HOUR, {}, '1 h 30 min', '0090', 1.5 * HOUR],
    [DurationField, 90_000, {}, '0 h 1 min 30 s', '0002', 150_000],
    [DurationField, 90, { unit: 's', showHours: false, max: 600 }, '1 min 30 s', '10', 'Maximum is 10 min 0 s'],
    [DurationField, 1, { unit: 'h', max: 500 }, '1 h 0 min', '12030', 120.5],
    [DurationField, 60, { unit: 'min', validate: (n) => (n % 5 ? 'Fives' : undefined) }, '1 h 0 min', ':7', 'Fives'],
    [DurationField, -1, {}, '---', '', 'Enter a number'],
  ].map((row) => [row[0].name, row[3], row[4], row[5], row]),
)('%s showing %s, given "%s", comes to %s', async (_, text, typed, result, [Input, initial, props]) => {
  const { screen, shown, outcome } = await opened(Input, initial, props);
  await screen.type(typed);
  await screen.tap('OK');
  expect([shown, outcome()]).toEqual([text, result]);
});

test('by touch: a part is chosen, corrected and left, and a digit too many is refused', async () => {
  const { screen, outcome } = await opened(TimeField, 0, { locale: 'en-US' });
  const key = (name) => screen.tap(screen.getByRole('button', { name }));
  await screen.tap('Minutes');
  for (const name of '456') await key(name);
  expect(outcome()).toBe('At most 2 characters');
  for (const name of ['Backspace', '0', 'Next', '3', 'PM', 'OK']) await key(name);
  expect(outcome()).toBe(15 * HOUR + 40 * 60_000);
});

test('by encoder: each part is pushed and turned, round its ends, and Escape drops only that', async () => {
  const { screen, outcome } = await opened(TimeField, 0);
  for (const step of [1, 'Enter', -2, 'Enter', 1, 'Enter', 5, 'Escape', -2, 'Enter'])
    await (typeof step === 'number' ? screen.turn(step) : screen.press(step));
  expect(outcome()).toBe(22 * HOUR);
});

test('a value from outside does not touch the edit, nor drop its seconds', async () => {
  const log = [];
  const field = (value) => <DurationField label="It" unit="s" value={value} onChange={(next) => log.push(next)} />;
  const screen = await show(field(75), { theme: crisp });
  await screen.tap('It');
  await screen.type('01');
  await screen.rerender(field(120));
  await screen.type('\n');
  expect(log).toEqual([3675]);
});

test.each([{ panel: '320x240' }, { rotation: 90 }])('the editors fit %j with a refusal', async (display) => {
  for (const [Input, value, props] of [
    [DateField, NOON, { min: NOON, max: NOON + 48 * HOUR }],
    [TimeField, HOUR, { min: HOUR, max: 2 * HOUR, showSeconds: true, locale: 'en-US' }],
    [DurationField, HOUR, { min: HOUR, max: 2 * HOUR, showSeconds: true }],
  ]) {
    const { screen, outcome } = await opened(Input, value, props, { theme: 'dark', display });
    screen.assertNoCutText();
    await screen.type('11\n');
    expect(outcome()).toMatch(/ is /);
    screen.assertNoCutText();
  }
});
