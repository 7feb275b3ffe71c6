import { setTimeout } from 'node:timers/promises';
import { ManualClock } from '@blitkit/driver';
import { type App, type RunOptions, run } from '@blitkit/widgets';
import type { ReactNode } from 'react';
import type { Session, Workload } from './workload.ts';

/** A screen, and the change that leads to its frame `n`. */
export interface Script {
  readonly element: ReactNode;
  change(n: number, app: App, clock: ManualClock): unknown;
}

export interface AppSession extends Session {
  /** Lets time pass on the display's clock, and waits until what that caused has been sent. */
  rest(milliseconds: number): Promise<void>;
}

/**
 * A step's time takes in the change, React, layout and planning. `script` is called once for each session. Time stands
 * still between rests, unless the options have a clock.
 */
export function appWorkload(
  name: string,
  frames: number,
  script: () => Script,
  options: RunOptions = {},
): Workload<AppSession> {
  return {
    name,
    frames,
    async open(device): Promise<AppSession> {
      const { element, change } = script();
      const clock = new ManualClock();
      const display = { ...options.display, healthCheck: false };
      const app = await run(element, { clock, ...options, device, display, closeOnSignals: false });
      return {
        display: app.display,
        async step(n): Promise<void> {
          const changing = change(n, app, clock);
          if (changing instanceof Promise) await changing;
          await app.settle();
          if (!app.healthy) throw new Error(`${name} broke down at frame ${n}`, { cause: app.fault });
        },
        async rest(milliseconds): Promise<void> {
          await (options.clock ? setTimeout(milliseconds) : clock.advance(milliseconds));
          await app.settle();
        },
        close: () => app.close(),
      };
    },
  };
}
