import { render } from 'blitkit/testing';
import { beforeEach, expect, test } from 'vitest';
import App, { boiler, options } from './app.tsx';

const atFirst = boiler.get();
beforeEach(() => boiler.set(atFirst));

test('the switch turns the heating on', async () => {
  const screen = await render(<App />, options);
  await screen.tap(screen.getByRole('switch'));
  expect(boiler.get().enabled).toBe(true);
  screen.assertNoCutText();
  await screen.close();
});

test('a new reading costs a few hundred bytes at most', async () => {
  const screen = await render(<App />, options);
  const update = await screen.act(() => boiler.set({ ...atFirst, temperature: 58.5 }));
  screen.getByText(/58\.5/);
  update.assertBudget(300);
  await screen.close();
});
