import type { Clock } from '@blitkit/core';
import { checkProp, FINITE, NOT_NEGATIVE, POSITIVE, requireProp } from '@blitkit/core';
import { useEffect, useRef, useState } from 'react';
import { useRuntime } from '../runtime/runtime.ts';
import { useLatest } from '../runtime/use-latest.ts';

const ANIMATION_STEP_MS = 33;

/** The display's clock: monotonic, and moved by hand in tests. */
export function useClock(): Clock {
  return useRuntime().display.clock;
}

/** Calls back once, `delay` ms after mounting or after `delay` or `restartKey` last changed. `undefined` stops it. */
export function useTimeout(callback: () => unknown, delay: number | undefined, restartKey?: unknown): void {
  checkProp('the delay', delay, NOT_NEGATIVE);
  const { display, guard } = useRuntime();
  const latest = useLatest(callback);
  useEffect(() => {
    if (delay !== undefined)
      return display.clock.after(delay, () => guard(() => 'a useTimeout callback', latest.current));
  }, [display, guard, latest, delay, restartKey]);
}

/** Calls back every `period` ms without drifting. Calls missed while the host was busy are dropped. `undefined` stops it. */
export function useInterval(callback: () => unknown, period: number | undefined): void {
  checkProp('the period', period, POSITIVE);
  const { display, guard } = useRuntime();
  const latest = useLatest(callback);
  useEffect(() => {
    if (period === undefined) return;
    const { clock } = display;
    const start = clock.now();
    let ticks = 0;
    const wait = (): (() => void) => {
      ticks = Math.max(ticks, Math.floor((clock.now() - start) / period)) + 1;
      return clock.after(start + ticks * period - clock.now(), () => {
        cancel = wait();
        guard(() => 'a useInterval callback', latest.current);
      });
    };
    let cancel = wait();
    return () => cancel();
  }, [display, guard, latest, period]);
}

/** The clock's time, rendering again every `period` ms. `undefined` stops the renders. */
export function useNow(period: number | undefined): number {
  const [, setTicks] = useState(0);
  useInterval(() => setTicks((ticks) => ticks + 1), period);
  return useClock().now();
}

/** True and false by turns, once each in `period` ms, in step with every other blink. Always true when not `active`. */
export function useBlink(active = true, period = 1000): boolean {
  requireProp('the period', period, POSITIVE);
  const clock = useClock();
  const [, setTicks] = useState(0);
  const half = period / 2;
  const phase = Math.floor(clock.now() / half);
  useEffect(() => {
    if (active) return clock.after(Math.max(1, (phase + 1) * half - clock.now()), () => setTicks((ticks) => ticks + 1));
  });
  return !active || phase % 2 === 0;
}

/** A number that eases to `target` over `duration` ms whenever that changes, and then uses no timer. */
export function useAnimatedValue(target: number, duration = 200): number {
  requireProp('the animated value', target, FINITE);
  requireProp('the duration', duration, NOT_NEGATIVE);
  const clock = useClock();
  const [value, setValue] = useState(target);
  const reached = useRef(target);
  useEffect(() => {
    const [from, start] = [reached.current, clock.now()];
    let cancel: (() => void) | undefined;
    const step = (): void => {
      const left = start + duration - clock.now();
      reached.current = left > 0 ? target + (from - target) * (left / duration) ** 3 : target;
      setValue(reached.current);
      if (left > 0) cancel = clock.after(Math.min(ANIMATION_STEP_MS, left), step);
    };
    if (from !== target) step();
    return () => cancel?.();
  }, [clock, target, duration]);
  return duration === 0 ? target : value;
}
