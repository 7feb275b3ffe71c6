// Saves all that a panel can, as fast as it can, and prints what is confirmed. It runs until it is killed.
import { randomBytes } from 'node:crypto';
import { writeSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { connectLink, type LinkFeed } from 'blitkit/plant';
import { openPlant } from 'blitkit/plant/node';
import { type Confirmation, counters, pinOf, plant, recipe, tags } from './plant.ts';

const [folder, run] = process.argv.slice(2);
const { access, alarms, history } = plant;
const confirm = (confirmation: Confirmation): number => writeSync(1, `${JSON.stringify(confirmation)}\n`);

async function saveRecipes(): Promise<never> {
  for (;;) {
    const number = counters.get().recipe + 1;
    const text = randomBytes((number * 7919) % 30_000).toString('hex');
    await Promise.all([recipe.set({ number, text }), counters.set({ ...counters.get(), recipe: number })]);
    confirm({ kind: 'recipe', number });
    await sleep(number % 8);
  }
}

async function saveHistoryAndAlarms(feed: LinkFeed): Promise<never> {
  for (let reading = Number(run) * 1_000_000; ; reading++) {
    feed.set(tags.reading, reading);
    for (const tripped of [false, true]) feed.set(tags.tripped, tripped);
    const alarm = alarms.get('trip');
    alarms.acknowledge(alarm);
    await sleep(25);
    const [sample] = history.read('reading', plant.now() - 100, plant.now(), 0).slice(-1);
    await plant.save();
    confirm({ kind: 'acknowledged', number: alarm.occurrence });
    if (sample) confirm({ kind: 'sample', number: sample.last });
  }
}

async function changePins(): Promise<never> {
  if ((await access.logIn('operator', '0000')) === 'wrong') confirm({ kind: 'wrongPin' });
  // As a simulation does: a log-in that is killed counts as a wrong try, and three would lock the role.
  (access as typeof access & { assume(role: string): void }).assume('engineer');
  for (;;) {
    const number = counters.get().pin + 1;
    await counters.set({ ...counters.get(), pin: number });
    await access.changePin('engineer', pinOf(number));
    confirm({ kind: 'pin', number });
  }
}

await openPlant(plant, { folder });
confirm({ kind: 'opened' });
const feed = await new Promise<LinkFeed>((resolve) => {
  const connect = (given: LinkFeed): { close(): void } => {
    resolve(given);
    return { close(): void {} };
  };
  connectLink(tags, { name: 'the soak', connect }, { onStatus(): void {} });
});
await Promise.all([saveRecipes(), saveHistoryAndAlarms(feed), changePins()]);
