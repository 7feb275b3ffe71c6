import { ManualClock } from 'blitkit/driver';
import { definePlant, defineSimulation, defineTags } from 'blitkit/plant';
import { PlantProvider } from 'blitkit/widgets';
import { onTestFinished } from 'vitest';
import { show } from './helpers.tsx';

const heat = { unit: '°C', decimals: 0, min: 0, max: 250, staleAfter: 2000 };
export const tags = defineTags({
  heat: { label: 'Heat', ...heat, limits: { alarmHigh: 200 } },
  target: { label: 'Target', ...heat, writable: true },
  limit: { label: 'Limit', ...heat, writable: true, requires: 'engineer' },
  fan: { label: 'Fan', type: 'boolean', writable: true, staleAfter: 2000 },
  batch: { label: 'Batch', type: 'string', staleAfter: 2000 },
});
const plant = definePlant({
  tags,
  history: { tags: [tags.heat, tags.fan] },
  roles: { engineer: { initialPin: '2468' } },
});
const initial = { heat: 100, target: 150, limit: 220, fan: true, batch: 'A17' };

export const FAHRENHEIT = { '°C': '°F' };

/** Shows an element over a simulation of `tags`, which has run for a minute. */
export async function bound(element, options = {}) {
  const clock = new ManualClock();
  const run = defineSimulation(plant, { initial, past: 60_000 }).start(clock);
  onTestFinished(() => run.close());
  const wrap = (units) => (
    <PlantProvider plant={plant} units={units}>
      {element}
    </PlantProvider>
  );
  const screen = await show(wrap({}), { clock, locale: { tag: 'en-GB', timeZone: 'UTC' }, ...options });
  const after = async (change, time) => {
    await screen.act(change);
    await screen.advance(time);
  };
  return {
    screen,
    set: (tag, value) => after(() => run.set(tag, value), 2000),
    connect: (connected) => after(() => run.setConnected(connected), 10_000),
    showIn: (units) => screen.change(wrap(units)),
    run,
  };
}
