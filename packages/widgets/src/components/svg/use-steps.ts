import type { Clock } from '@blitkit/core';
import { useEffect, useState } from 'react';
import { useClock } from '../../time/hooks.ts';

const SHORTEST_STEP_MS = 50;

/** One timer for all who step at one period. */
interface Beat {
  readonly listeners: Set<() => void>;
  cancel(): void;
}

const beatsOf = new WeakMap<Clock, Map<number, Beat>>();

function startBeat(clock: Clock, period: number): Beat {
  const beat: Beat = { listeners: new Set(), cancel() {} };
  // Counted, because a real timer may fire a little early.
  let count = 0;
  const wait = (): void => {
    count = Math.max(count, Math.floor(clock.now() / period)) + 1;
    beat.cancel = clock.after(count * period - clock.now(), () => {
      wait();
      for (const listener of beat.listeners) listener();
    });
  };
  wait();
  return beat;
}

function onBeat(clock: Clock, period: number, listener: () => void): () => void {
  const beats = beatsOf.get(clock) ?? new Map<number, Beat>();
  const beat = beats.get(period) ?? startBeat(clock, period);
  beatsOf.set(clock, beats.set(period, beat));
  beat.listeners.add(listener);
  return () => {
    beat.listeners.delete(listener);
    if (beat.listeners.size > 0) return;
    beat.cancel();
    beats.delete(period);
  };
}

/**
 * Counts `rate` steps a second, backwards if that is negative, from 0 to `cycle` and round again. Parts at one rate
 * step in the same frame. No step is skipped, since a fan that skips can seem to stand or to run backwards.
 */
export function useSteps(rate: number, cycle: number): number {
  const clock = useClock();
  const [step, setStep] = useState(0);
  const period = Math.max(SHORTEST_STEP_MS, Math.round(1000 / Math.abs(rate)));
  const direction = Math.sign(rate);
  useEffect(() => {
    if (direction !== 0 && Number.isFinite(period))
      return onBeat(clock, period, () => setStep((last) => (last + direction + cycle) % cycle));
  }, [clock, period, direction, cycle]);
  return step;
}
