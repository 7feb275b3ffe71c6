import { render } from 'blitkit/testing';
import { Simulate } from 'blitkit/widgets';
import { onTestFinished } from 'vitest';
import Oven, { options } from '../src/app.tsx';
import { preferences } from '../src/oven/plant.ts';
import { simulation } from '../src/oven/simulation.ts';
import { STATE } from '../src/oven/tags.ts';

export const MINUTE = 60_000;
export const IDLE = { initial: { state: STATE.ready, fans: false, exhaust: false } };

export async function showOven(scenario = {}, chosen = {}, display = {}) {
  let run;
  const onStart = (started) => {
    run = started;
    void preferences.set({ ...preferences.get(), ...chosen });
  };
  const screen = await render(
    <Simulate simulation={simulation.with({ ...scenario, onStart })}>
      <Oven />
    </Simulate>,
    { ...options, display },
  );
  onTestFinished(() => screen.close());
  const tap = async (...names) => {
    for (const name of names) await screen.tap(name);
  };
  const confirm = (name) => screen.tap(screen.getByRole('dialog').getByRole('button', { name }));
  const enter = async (field, text) => {
    await screen.tap(field);
    await screen.type(`${text}\n`);
  };
  return { screen, run, tap, confirm, enter };
}
