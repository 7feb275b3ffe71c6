import { busMilliseconds } from '@blitkit/driver';
import { type Baselines, measureBaselines } from './baselines.ts';
import { Meter } from './meter.ts';
import { liveMegabytes, mean, median, percentile } from './statistics.ts';
import type { Workload } from './workloads/workload.ts';

const WEIGHINGS = 5;

/** Means are for a frame, over every frame but the first. Times are milliseconds. */
export interface Measurement {
  readonly name: string;
  readonly bytes: number;
  readonly transactions: number;
  readonly hostMean: number;
  readonly hostMedian: number;
  readonly host99th: number;
  /** Mean host time plus bus time at 20 MHz. */
  readonly timeToGlass: number;
  /** What a session keeps alive. */
  readonly megabytes: number;
  readonly baselines: Baselines;
}

interface Pass {
  readonly times: number[];
  readonly bytes: number;
  readonly transactions: number;
  readonly megabytes: number;
}

/** Plays a workload on a new display, whose caches start empty. */
async function playOnce(workload: Workload, weigh = false): Promise<Pass> {
  const megabytesBefore = weigh ? liveMegabytes() : 0;
  const meter = new Meter();
  const { display, step, close } = await workload.open(meter);
  meter.detach();
  let [bytes, transactions] = [0, 0];
  display.on('frame', (frame) => {
    bytes += frame.bytes;
    transactions += frame.transactions;
  });
  const times: number[] = [];
  for (let n = 1; n <= workload.frames; n++) {
    const start = performance.now();
    await step(n);
    times.push(performance.now() - start);
  }
  const megabytes = weigh ? liveMegabytes() - megabytesBefore : 0;
  await close();
  return { times, bytes: bytes / workload.frames, transactions: transactions / workload.frames, megabytes };
}

export async function measure(workload: Workload, passes: number, warmUpSeconds: number): Promise<Measurement> {
  const baselines = await measureBaselines(workload);
  const { bytes, transactions } = await playOnce(workload);
  // What an earlier session left behind may be freed during one weighing, and count as a saving.
  const weights: number[] = [];
  while (weights.length < WEIGHINGS) weights.push((await playOnce(workload, true)).megabytes);
  // A panel runs for months, so the figures are of code that Node has had time to optimise.
  for (const warm = performance.now() + warmUpSeconds * 1000; performance.now() < warm; ) await playOnce(workload);
  const times: number[] = [];
  for (let pass = 0; pass < passes; pass++) times.push(...(await playOnce(workload)).times);
  const hostMean = mean(times);
  return {
    name: workload.name,
    bytes,
    transactions,
    hostMean,
    hostMedian: median(times),
    host99th: percentile(times, 0.99),
    timeToGlass: hostMean + busMilliseconds(bytes),
    megabytes: median(weights),
    baselines,
  };
}
