import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ManualClock } from '@blitkit/driver';
import { connectLink, definePlant, defineTags, type LinkFeed } from '@blitkit/plant';
import { openPlant } from '@blitkit/plant/node';
import { createStore, Label, PlantProvider, Trend, useStore } from '@blitkit/widgets';
import type { ReactNode } from 'react';
import { Meter } from '../meter.ts';
import { appWorkload } from '../workloads/app-workload.ts';
import type { Figure } from './figure.ts';

const [SECOND, HOUR, DAY] = [1000, 3_600_000, 86_400_000];
const [START, SPAN] = [Date.UTC(2025, 0, 1), 30 * DAY];

const tags = defineTags({ a: { label: 'Zone 1' }, b: { label: 'Zone 2' }, c: { label: 'Zone 3' } });
const all = Object.values(tags);
const plant = definePlant({ tags, history: { tags: all } });

/** Noisy values in tenths, each second. */
async function record(folder: string): Promise<void> {
  const clock = new ManualClock();
  const storage = await openPlant(plant, { folder, clock, wallTime: () => START + clock.now(), saveEvery: DAY });
  let feed: LinkFeed | undefined;
  const connect = (given: LinkFeed): { close(): void } => {
    feed = given;
    return { close(): void {} };
  };
  const link = connectLink(tags, { name: 'the benchmark', connect }, { onStatus(): void {} });
  for (let second = 0; second < SPAN / SECOND; second++) {
    for (const [n, tag] of all.entries())
      feed?.set(tag, Math.round(600 * (n + 1) + 250 * Math.sin(second / 40_000 + n) + 20 * Math.sin(second ** 2)) / 10);
    await clock.advance(SECOND);
    if (clock.now() % DAY === 0) await plant.save();
  }
  await link.close();
  await storage.close();
}

/** From the change of page to the last byte, the first time after the database is opened. */
export async function longTrendFigures(): Promise<Figure[]> {
  const folder = mkdtempSync(join(tmpdir(), 'blitkit-bench-'));
  await record(folder);
  const storage = await openPlant(plant, { folder, clock: new ManualClock(), wallTime: () => START + SPAN + SECOND });
  const views = [undefined, { span: SPAN }, undefined, { span: HOUR, end: START + DAY }];
  const page = createStore({ n: 0 });
  function Page(): ReactNode {
    const view = views[useStore(page, ({ n }) => n)];
    return view ? <Trend series={all.map((tag) => ({ tag }))} {...view} /> : <Label>Menu</Label>;
  }
  const element = (
    <PlantProvider plant={plant}>
      <Page />
    </PlantProvider>
  );
  const meter = new Meter();
  const screen = await appWorkload('trend', 3, () => ({ element, change: (n) => page.set({ n }) })).open(meter);
  meter.detach();
  const timeOf = async (n: number): Promise<number> => {
    const start = performance.now();
    await screen.step(n);
    return performance.now() - start;
  };
  try {
    const [whole, , past] = [await timeOf(1), await timeOf(2), await timeOf(3)];
    const [first] = plant.history.read('a', START, START + SPAN, DAY);
    if (!(first?.start < START + HOUR)) throw new Error('the history is not 30 days long');
    return [
      { name: 'a trend of 30 days, of 3 tags sampled each second: ms to open', value: whole, limit: 100 },
      { name: 'one hour of it, 29 days ago: ms to open', value: past, limit: 100 },
    ];
  } finally {
    await Promise.all([screen.close(), storage.close()]);
    rmSync(folder, { recursive: true });
  }
}
