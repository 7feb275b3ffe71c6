import { Emulator, type Transport } from '@blitkit/driver';
import type { RunOptions } from '@blitkit/widgets';
import { Meter, type Tally } from '../meter.ts';
import { mean } from '../statistics.ts';
import { type AppSession, appWorkload } from '../workloads/app-workload.ts';
import type { Workload } from '../workloads/workload.ts';
import { type PanelName, SCREENS } from './screens.tsx';

const FRAMES = 60;
const REST = 100;

/** Means for a frame. Times are milliseconds. */
export interface PanelFigures extends Readonly<Tally> {
  /** Sent in the pause after a frame, which does not hold that frame up. */
  readonly idleBytes: number;
  readonly hostTime: number;
}

export function panel(name: PanelName, options?: RunOptions): Workload<AppSession> {
  return appWorkload(name, FRAMES, SCREENS[name], options);
}

/** Each frame but the first, on a new display whose caches start empty. Without a device, frames go nowhere. */
export async function playFrames(
  workload: Workload<AppSession>,
  transactionCharge: number | undefined,
  device?: Transport,
): Promise<PanelFigures[]> {
  const meter = new Meter(device ?? new Emulator(), transactionCharge);
  const { step, rest, close } = await workload.open(meter);
  if (!device) meter.detach();
  meter.take();
  const frames: PanelFigures[] = [];
  try {
    for (let n = 1; n <= workload.frames; n++) {
      const start = performance.now();
      await step(n);
      const elapsed = performance.now() - start;
      const tally = meter.take();
      await rest(REST);
      frames.push({ hostTime: elapsed - tally.deviceTime, idleBytes: meter.take().bytes, ...tally });
    }
  } finally {
    await close();
  }
  return frames;
}

export function meanOfFrames(frames: readonly PanelFigures[]): PanelFigures {
  const of = (name: keyof PanelFigures): number => mean(frames.map((frame) => frame[name]));
  return {
    bytes: of('bytes'),
    transactions: of('transactions'),
    waits: of('waits'),
    deviceTime: of('deviceTime'),
    idleBytes: of('idleBytes'),
    hostTime: of('hostTime'),
  };
}

// A busy machine then makes a run longer, rather than colder.
function processorSeconds(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1e6;
}

/** Plays a workload again and again. Each frame counts with its best time, which leaves out warming up and other processes. */
export async function bestOfPasses(
  workload: Workload<AppSession>,
  transactionCharge: number | undefined,
  seconds: number,
): Promise<PanelFigures> {
  const end = processorSeconds() + seconds;
  let best = await playFrames(workload, transactionCharge);
  while (processorSeconds() < end) {
    const frames = await playFrames(workload, transactionCharge);
    best = best.map((frame, n) => (frames[n].hostTime < frame.hostTime ? frames[n] : frame));
  }
  return meanOfFrames(best);
}
