import { useState } from 'react';
import type { FrameRecord } from './history.ts';

/** Which frame is being looked at. */
export interface FrameChoice {
  readonly frames: readonly FrameRecord[];
  readonly frame: FrameRecord | undefined;
  /** Whether it follows each new frame. */
  readonly isLive: boolean;
  /** Stays on one frame, by its place in `frames`. */
  hold(index: number): void;
  goLive(): void;
  /** Keeps the frame still for as long as something in it is pointed at. */
  glance(on: boolean): void;
}

interface Held {
  readonly run: unknown;
  readonly frames: readonly FrameRecord[];
  readonly index: number;
  readonly byGlance: boolean;
}

/** While a frame is held the story runs on, and the frames that were recent then are kept. Another `run` is live again. */
export function useFrameChoice(run: unknown, liveFrames: readonly FrameRecord[]): FrameChoice {
  const [held, setHeld] = useState<Held>();
  if (held && held.run !== run) setHeld(undefined);
  const frames = held?.frames ?? liveFrames;
  const last = frames.length - 1;
  return {
    frames,
    frame: frames[held?.index ?? last],
    isLive: !held,
    hold: (index) => setHeld({ run, frames, index: Math.max(0, Math.min(last, index)), byGlance: false }),
    goLive: () => setHeld(undefined),
    glance: (on) =>
      setHeld((before) => {
        if (before && !before.byGlance) return before;
        return on ? { run, frames, index: last, byGlance: true } : undefined;
      }),
  };
}
