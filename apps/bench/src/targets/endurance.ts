import { Meter } from '../meter.ts';
import { liveMegabytes } from '../statistics.ts';
import { appWorkload } from '../workloads/app-workload.ts';
import { readouts } from '../workloads/widgets.tsx';
import type { Figure } from './figure.ts';

const SAMPLES = 10;

/** Keeps a screen of readouts changing. The process's size means something only if it has done nothing else. */
export async function enduranceFigures(updates: number, progress: (doing: string) => void): Promise<Figure[]> {
  const meter = new Meter();
  const { step, close } = await appWorkload('readouts', updates, readouts).open(meter);
  meter.detach();
  const live: number[] = [];
  let n = 0;
  for (let sample = 1; sample <= SAMPLES; sample++) {
    progress(`update ${n} of ${updates}`);
    while (n < (updates * sample) / SAMPLES) await step(++n);
    live.push(liveMegabytes());
  }
  await close();
  const [warm] = live;
  const count = updates.toLocaleString('en');
  return [
    {
      name: `${count} updates: most MB of heap gained after the first tenth, from ${warm.toFixed(1)}`,
      value: Math.max(...live) - warm,
      limit: 1,
    },
    { name: `${count} updates: peak MB of the process`, value: process.resourceUsage().maxRSS / 1024, limit: 200 },
  ];
}
