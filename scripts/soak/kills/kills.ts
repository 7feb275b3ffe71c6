import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { copyFileSync, existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { ManualClock, messageOf, seededRandom } from '@blitkit/core';
import type { Journal, JournalEntry } from 'blitkit/plant';
import { openPlant } from 'blitkit/plant/node';
import { build } from 'esbuild';
import type { Soak } from '../soak.ts';
import { type Confirmation, counters, pinOf, plant, recipe } from './plant.ts';

const PANEL = fileURLToPath(new URL('../../../out/soak/panel.mjs', import.meta.url));
/** So that the making of a database is killed too. */
const KILLS_PER_FOLDER = 10;
const LONGEST_RUN = 800;

const entriesOf = (journal: Journal): JournalEntry[] =>
  Array.from({ length: journal.length }, (_, index) => journal.at(index) ?? assert.fail('a journal has a hole'));

/** Runs the panel, and kills it some milliseconds after it is started or has opened its database. Gives the time of that opening. */
async function runAndKill(
  args: string[],
  from: 'started' | 'opened',
  delay: number,
  confirmed: Confirmation[],
): Promise<number | undefined> {
  const start = performance.now();
  const panel = spawn(process.execPath, [PANEL, ...args], { stdio: ['ignore', 'pipe', 'inherit'] });
  const killLater = (): unknown => setTimeout(() => panel.kill('SIGKILL'), delay);
  let opening: number | undefined;
  if (from === 'started') killLater();
  createInterface(panel.stdout).on('line', (line) => {
    const confirmation: Confirmation = JSON.parse(line);
    if (confirmation.kind !== 'opened') return void confirmed.push(confirmation);
    opening = performance.now() - start;
    if (from === 'opened') killLater();
  });
  const [, signal] = await once(panel, 'close');
  assert.equal(signal, 'SIGKILL', 'the panel ended by itself');
  return opening;
}

async function checkOpenPlant(confirmed: readonly Confirmation[], clock: ManualClock): Promise<void> {
  const { access, alarms, history, journals } = plant;
  const numbers = (kind: Confirmation['kind']): number[] =>
    confirmed.flatMap((each) => (each.kind !== kind ? [] : 'number' in each ? each.number : 0));
  const last = (kind: Confirmation['kind']): number => numbers(kind).at(-1) ?? 0;
  const assertKept = (what: string, wanted: readonly number[], found: readonly unknown[]): void => {
    const kept = new Set(found);
    for (const number of wanted) assert(kept.has(number), `${what} ${number} was lost`);
  };
  for (const { name, detail } of alarms.list) assert(!name.startsWith('panel.'), `${name}: ${detail}`);
  assert(recipe.get().number >= last('recipe'), `recipe ${last('recipe')} was lost`);
  assert.equal(recipe.get().number, counters.get().recipe, 'half of a save was kept');
  assertKept(
    "the journal's entry of recipe",
    numbers('recipe'),
    entriesOf(journals.changes).map(({ path, to }) => path === 'recipe' && to),
  );
  assertKept(
    'sample',
    numbers('sample'),
    history.read('reading', 0, Date.now() + 86_400_000, 0).map((bucket) => bucket.last),
  );
  const { occurrence, state } = alarms.get('trip');
  const acknowledged = entriesOf(journals.alarms).filter(({ event }) => event === 'acknowledged').length;
  assert(Math.min(occurrence, acknowledged) >= last('acknowledged'), `alarm ${last('acknowledged')} was lost`);
  assert(occurrence === 0 || state === 'acknowledged', `the alarm is ${state}`);
  assert(numbers('wrongPin').length < 3 || access.waitFor('operator') > 0, 'the delay after wrong PINs was lost');
  // A PIN may have been saved, and not yet confirmed.
  for (let number = counters.get().pin; number >= last('pin'); number--) {
    if ((await access.logIn('engineer', pinOf(number))) === 'ok') return;
    await clock.advance(access.waitFor('engineer'));
  }
  assert.fail(`PIN ${last('pin')} was lost`);
}

/** Opens a copy, so that the next run finds the folder as the kill left it. */
async function check(folder: string, copy: string, confirmed: readonly Confirmation[]): Promise<void> {
  const damaged = existsSync(folder) && readdirSync(folder).find((name) => name.includes('damaged'));
  assert(!damaged, `the database was set aside as ${damaged}`);
  rmSync(copy, { recursive: true, force: true });
  mkdirSync(copy);
  if (existsSync(join(folder, 'plant.mdb'))) copyFileSync(join(folder, 'plant.mdb'), join(copy, 'plant.mdb'));
  const clock = new ManualClock();
  const opened = await openPlant(plant, { folder: copy, clock });
  await checkOpenPlant(confirmed, clock).finally(() => opened.close());
}

export const kills: Soak = {
  name: 'kills',
  count: 200,
  async run(count, progress): Promise<string> {
    // Compiled, so that a start is short and is mostly the plant's own work.
    const entry = fileURLToPath(new URL('panel.ts', import.meta.url));
    await build({
      entryPoints: [entry],
      outfile: PANEL,
      bundle: true,
      packages: 'external',
      format: 'esm',
      platform: 'node',
    });
    const random = seededRandom(1);
    const scratch = mkdtempSync(join(tmpdir(), 'blitkit-soak-'));
    const folder = join(scratch, 'panel');
    let [confirmed, total, early, opening]: [Confirmation[], number, number, number] = [[], 0, 0, 200];
    for (let kill = 0; kill < count; kill++) {
      const fresh = kill % KILLS_PER_FOLDER === 0;
      if (fresh) {
        rmSync(folder, { recursive: true, force: true });
        confirmed = [];
      }
      const before = confirmed.length;
      const from = fresh || random() < 0.1 ? 'started' : 'opened';
      const delay = from === 'started' ? opening * (0.5 + 0.5 * random()) : random() * LONGEST_RUN;
      try {
        const opened = await runAndKill([folder, String(kill)], from, delay, confirmed);
        await check(folder, join(scratch, 'copy'), confirmed);
        if (opened === undefined) early++;
        else opening = opened;
      } catch (error) {
        throw new Error(`after kill ${kill + 1}: ${messageOf(error)}; the database is in ${folder}`);
      }
      total += confirmed.length - before;
      progress(kill + 1);
    }
    rmSync(scratch, { recursive: true });
    assert(total > 0, 'nothing was confirmed');
    return `${count} kills, ${early} of them while starting, lost none of ${total} confirmed saves`;
  },
};
