import type { Picture } from 'blitkit/driver';
import type { SimulationRun } from 'blitkit/plant';
import { render } from 'blitkit/testing';
import { Simulate } from 'blitkit/widgets';
import Oven, { options } from '../../apps/oven/src/app.tsx';
import { type Preferences, preferences } from '../../apps/oven/src/oven/plant.ts';
import { simulation } from '../../apps/oven/src/oven/simulation.ts';
import { tags } from '../../apps/oven/src/oven/tags.ts';
import { saveSheet } from './shared/sheet.ts';

type Tap = string | { x: number; y: number };

async function shot(chosen: Partial<Preferences>, taps: Tap[], hot = false): Promise<Picture> {
  const onStart = (run: SimulationRun): void => {
    void preferences.set({ ...preferences.get(), ...chosen });
    if (hot) run.force(tags.zone2, 251);
  };
  const screen = await render(
    <Simulate simulation={simulation.with({ past: 17 * 60_000, role: 'engineer', onStart })}>
      <Oven />
    </Simulate>,
    options,
  );
  for (const target of taps) await screen.tap(target);
  await screen.close();
  return screen.picture();
}

await saveSheet(
  'oven',
  [
    await shot({}, []),
    await shot({}, ['Recipes', 'Edit']),
    await shot({ language: 'zh', theme: 'light' }, ['趋势', { x: 230, y: 150 }]),
    await shot({ language: 'ar' }, [], true),
  ],
  2,
);
