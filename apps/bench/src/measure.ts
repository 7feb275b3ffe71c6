import { busMilliseconds } from 'blitkit/driver';
import { type Baselines, measureBaselines } from './baselines.ts';
import { Sink } from './sink.ts';
import { liveMegabytes, mean, median, percentile } from './statistics.ts';
import type { Workload } from './workloads/workload.ts';

const WARM_UP_PASSES = 3;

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
export async function playOnce(workload: Workload, weigh = false): Promise<Pass> {
  const megabytesBefore = weigh ? liveMegabytes() : 0;
  const sink = new Sink();
  const { display, step, close } = await workload.open(sink);
  sink.detach();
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

export async function measure(workload: Workload, passes: number): Promise<Measurement> {
  const baselines = await measureBaselines(workload);
  const { bytes, transactions, megabytes } = await playOnce(workload, true);
  const times: number[] = [];
  for (let pass = -WARM_UP_PASSES; pass < passes; pass++) {
    const played = await playOnce(workload);
    if (pass >= 0) times.push(...played.times);
  }
  const hostMean = mean(times);
  return {
    name: workload.name,
    bytes,
    transactions,
    hostMean,
    hostMedian: median(times),
    host99th: percentile(times, 0.99),
    timeToGlass: hostMean + busMilliseconds(bytes),
    megabytes,
    baselines,
  };
}
