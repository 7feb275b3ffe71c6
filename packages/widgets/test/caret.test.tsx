import { NumberField, TextField } from 'blitkit/widgets';
import { expect, test } from 'vitest';
import { crisp, Kept, show } from './helpers.tsx';

async function editing(initial, { Input = TextField, locale, ...props } = {}) {
  const log = [];
  const screen = await show(<Kept input={Input} initial={initial} log={log} label="It" {...props} />, {
    theme: crisp,
    locale,
  });
  await screen.tap('It');
  return { screen, submit: () => screen.tap('OK').then(() => log[0]) };
}

test.each([
  ['pump', ['ArrowLeft', 'ArrowLeft', 'X'], 'puXmp'],
  ['pump', ['Home', 'Delete', 'b', 'End', 's'], 'bumps'],
  ['pump', ['Home', 'Backspace', 'ArrowLeft'], undefined],
  ['Vie\u0323\u0302t', ['ArrowLeft', 'Backspace'], 'Vit'],
  ['a\u{1F468}\u200D\u{1F527}', ['Backspace'], 'a'],
  ['น้ำดี', ['Backspace'], 'น้ำ'],
  ['אבג', ['ArrowRight', 'ד'], 'אבדג', { locale: 'he' }],
  ['', ['1', '3', 'ArrowLeft', '2'], '123', { masked: true }],
  [125, ['ArrowLeft', '0'], 1205, { Input: NumberField }],
  [125, ['Delete', '7'], 7, { Input: NumberField }],
])('%s, after %j, is %s', async (initial, keys, result, props) => {
  const { screen, submit } = await editing(initial, props);
  for (const key of keys) await screen.press(key);
  expect(await submit()).toBe(result);
});

test.each([
  ['abc', 'en', 'a bc'],
  ['אבג', 'he', 'אב ג'],
])('a tap a third of the way from the left of %s puts the caret there', async (initial, locale, result) => {
  const { screen, submit } = await editing(initial, { locale });
  const { x, y, width } = screen.getByTestId('entry').getByText(initial).rect;
  await screen.tap({ x: x + Math.round(width / 3), y });
  expect(Math.abs(screen.getByTestId('caret').rect.x - (x + width / 3))).toBeLessThan(3);
  await screen.tap('Space');
  expect(await submit()).toBe(result);
});

test('after a long push the encoder moves the caret, and a push returns to the key', async () => {
  const { screen, submit } = await editing('ab');
  await screen.turn(2);
  await screen.keyDown('Enter');
  await screen.advance(600);
  await screen.keyUp('Enter');
  await screen.turn(-1);
  for (let push = 0; push < 2; push++) await screen.press('Enter');
  expect(await submit()).toBe('awb');
});

test('while the focus is shown, the arrows still move it over the keys', async () => {
  const { screen } = await editing('ab');
  await screen.turn(1);
  await screen.press('ArrowRight');
  expect(screen.focused.name).toBe('w');
});

test('a long text scrolls to keep the caret in sight', async () => {
  const { screen } = await editing(`start${'x'.repeat(100)}end`);
  const entry = screen.getByTestId('entry');
  await screen.press('Home');
  expect(entry.text).toMatch(/^startx+$/);
  await screen.press('End');
  expect(entry.text).toMatch(/^x+end$/);
});

test('the sign key leaves the caret among the same digits', async () => {
  const { screen, submit } = await editing(13, { Input: NumberField });
  await screen.press('ArrowLeft');
  for (const key of ['+/-', '2']) await screen.tap(key);
  expect(await submit()).toBe(-123);
});
