import { ManualClock } from '@blitkit/core';
import { type App, type RunOptions, run } from '@blitkit/widgets';
import type { ReactNode } from 'react';
import type { Session, Workload } from './workload.ts';

/** A screen, and the change that leads to its frame `n`. */
export interface Script {
  readonly element: ReactNode;
  change(n: number, app: App, clock: ManualClock): unknown;
}

/** A step's time takes in the change, React, layout and planning. `script` is called once for each session. */
export function appWorkload(name: string, frames: number, script: () => Script, options: RunOptions = {}): Workload {
  return {
    name,
    frames,
    async open(device): Promise<Session> {
      const { element, change } = script();
      const clock = new ManualClock();
      const display = { ...options.display, healthCheck: false };
      const app = await run(element, { ...options, device, clock, display, closeOnSignals: false });
      const step = async (n: number): Promise<void> => {
        await change(n, app, clock);
        await app.settle();
        if (!app.healthy) throw new Error(`${name} broke down at frame ${n}`);
      };
      return { display: app.display, step, close: () => app.close() };
    },
  };
}
