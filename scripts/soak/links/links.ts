import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { messageOf, seededRandom } from '@blitkit/core';
import type { Soak } from '../soak.ts';
import { MODBUS_ROUTES } from './modbus-routes.ts';
import { mqttRoute } from './mqtt-route.ts';
import { below, type OpenRoute } from './route.ts';
import { READINGS, STALE_AFTER, Witness } from './witness.ts';

const ROUTES = Object.entries({ ...MODBUS_ROUTES, MQTT: mqttRoute });
const PATIENCE = 30_000;

/** Waits for something that a link must do by itself. */
async function until(what: string, witness: Witness, done: () => boolean): Promise<void> {
  for (const end = performance.now() + PATIENCE; !done() && witness.problems.length === 0; await sleep(5))
    if (performance.now() > end)
      throw new Error(`it did not ${what}: ${Object.values(witness.tags).find(({ reason }) => reason)?.reason}`);
}

function recovery(witness: Witness): Promise<void> {
  const { tags, counts } = witness;
  const [{ confirmed }, before] = [counts, READINGS.map((name) => tags[name].value)];
  const isFresh = (name: (typeof READINGS)[number], index: number): boolean =>
    tags[name].quality === 'good' && tags[name].value !== before[index];
  return until('recover', witness, () => counts.confirmed > confirmed && READINGS.every(isFresh));
}

async function soakRoute(
  open: OpenRoute,
  seed: number,
  count: number,
  onFault: () => void,
): Promise<Witness['counts']> {
  const witness = new Witness();
  const [choices, details, pauses] = [0, 100, 200].map((each) => seededRandom(seed + each));
  const folder = mkdtempSync(join(tmpdir(), 'blitkit-soak-'));
  const route = await open(witness, details, folder);
  let running = true;
  // Two operators, so that one's command is often waiting when the other's fails.
  const writers = [1, 2].map(async () => {
    while (running) await Promise.all([witness.write(), sleep(pauses() * 80)]);
  });
  let last = 'the start';
  try {
    const faults = Object.entries(route.faults);
    await recovery(witness);
    for (let done = 1; done <= count && witness.problems.length === 0; done++) {
      const [name, strike] = faults[below(choices, faults.length)];
      last = `fault ${done}, ${name}`;
      let over = false;
      strike().then(
        () => {
          over = true;
        },
        (error: unknown) => witness.problems.push(messageOf(error)),
      );
      await until('go on', witness, () => over);
      // Now and then the next fault meets a link that is still getting up.
      if (choices() < 0.8 || done === count) await recovery(witness);
      witness.checkCommands();
      onFault();
    }
    running = false;
    await Promise.all([...writers, sleep(STALE_AFTER)]);
    witness.checkCommands();
    if (witness.problems.length > 0) throw new Error(witness.problems[0]);
    return witness.counts;
  } catch (error) {
    throw new Error(`after ${last}: ${messageOf(error)}`);
  } finally {
    running = false;
    await route.close();
    rmSync(folder, { recursive: true });
  }
}

export const links: Soak = {
  name: 'links',
  count: 1000,
  async run(count, progress): Promise<string> {
    const share = Math.ceil(count / ROUTES.length);
    let done = 0;
    const results = await Promise.allSettled(
      ROUTES.map(([, open], index) => soakRoute(open, index + 1, share, () => progress(++done))),
    );
    const failures = results.flatMap((result, index) =>
      result.status === 'rejected' ? [`${ROUTES[index][0]}, ${messageOf(result.reason)}`] : [],
    );
    if (failures.length > 0) throw new Error(failures.join('; '));
    const total = (name: keyof Witness['counts']): number =>
      results.reduce((sum, result) => sum + (result.status === 'fulfilled' ? result.value[name] : 0), 0);
    const writes = `${total('confirmed')} writes were confirmed, ${total('unknown')} had no known outcome and ${total('unsent')} were refused`;
    return `${done} faults on ${ROUTES.length} links; ${total('values')} good values were right; ${writes}; none came twice`;
  },
};
