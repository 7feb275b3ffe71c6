import type { Transport } from '@blitkit/driver';
import { Display, type DisplayOptions, type Scene } from '@blitkit/scene';

/** A workload whose first frame is on the chip. */
export interface Session {
  readonly display: Display;
  /** Makes the change that leads to frame `n`, counted from 1, and waits until it has been sent. */
  step(n: number): Promise<unknown>;
  close(): Promise<void>;
}

export interface Workload<Opened extends Session = Session> {
  readonly name: string;
  /** How many follow the first. */
  readonly frames: number;
  open(transport: Transport): Promise<Opened>;
}

/** `scenes` is called outside the measured time, once for each session. */
export function sceneWorkload(name: string, options: DisplayOptions, scenes: () => readonly Scene[]): Workload {
  return {
    name,
    frames: scenes().length - 1,
    async open(transport): Promise<Session> {
      const all = scenes();
      const display = await Display.open({ ...options, transport });
      await display.show(all[0]);
      return { display, step: (n) => display.show(all[n]), close: () => display.close() };
    },
  };
}
