import { useEffect, useState } from 'react';
import { useClock } from '../../time/hooks.ts';

const SHORTEST_STEP_MS = 50;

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
    if (direction === 0 || !Number.isFinite(period)) return;
    const wait = (): (() => void) =>
      clock.after(Math.max(1, period - (clock.now() % period)), () => {
        cancel = wait();
        setStep((last) => (last + direction + cycle) % cycle);
      });
    let cancel = wait();
    return () => cancel();
  }, [clock, period, direction, cycle]);
  return step;
}
