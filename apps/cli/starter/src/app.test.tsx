import 'blitkit/vitest';
import type { SimulationRun } from 'blitkit/plant';
import { render } from 'blitkit/testing';
import { Simulate } from 'blitkit/widgets';
import { expect, test } from 'vitest';
import { boiler, simulation } from './boiler.ts';
import { options, Screen } from './screen.tsx';

let machine: SimulationRun;
const simulated = (
  <Simulate
    simulation={simulation.with({
      onStart: (run) => {
        machine = run;
      },
    })}
  >
    <Screen />
  </Simulate>
);

test('the switch lights the burner', async () => {
  const screen = await render(simulated, options);
  await screen.tap('Heating');
  await screen.advance(2000);
  expect(boiler.burning.value).toBe(true);
  screen.assertNoCutText();
  await screen.close();
});

test('a new reading redraws one digit', async () => {
  const screen = await render(simulated, options);
  const update = await screen.act(() => machine.set(boiler.temperature, 58.5));
  screen.getByText(/58\.5/);
  // After a change that you meant, `npx vitest -u` rewrites this.
  expect(update.summary).toMatchInlineSnapshot(`
    "Readout "Flow temperature" = 58.5: 1 copy; 24 B
    total: 1 frame, 2 transactions; 24 B"
  `);
  expect(update).toBeWithinBudget(300);
  await screen.close();
});
