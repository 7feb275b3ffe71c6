import { checkProp, FUNCTION, POSITIVE } from '@blitkit/core';
import { useEffect, useState } from 'react';
import { useRuntime } from '../runtime/runtime.ts';
import { useLatest } from '../runtime/use-latest.ts';
import { useInputRouter } from './input-context.ts';

/** What `useIdle` calls as its answer changes. */
export interface IdleOptions {
  onIdle?: () => unknown;
  onActive?: () => unknown;
}

/**
 * True once there has been no touch, key or turn anywhere for `delay` ms, and false again at the next. The time starts
 * as it mounts or `delay` changes, and does not run out while a control is held. `undefined` switches it off.
 */
export function useIdle(delay: number | undefined, options: IdleOptions = {}): boolean {
  checkProp('the delay', delay, POSITIVE);
  checkProp('onIdle', options.onIdle, FUNCTION);
  checkProp('onActive', options.onActive, FUNCTION);
  const { display, guard } = useRuntime();
  const input = useInputRouter();
  const latest = useLatest(options);
  const [idle, setIdle] = useState(false);
  useEffect(() => {
    if (delay === undefined) return;
    const { clock } = display;
    const tell = (name: keyof IdleOptions): void => {
      setIdle(name === 'onIdle');
      guard(
        () => `${name} of useIdle`,
        () => latest.current[name]?.(),
      );
    };
    let lastInput = clock.now();
    // One timer looks again when it fires, so that a drag does not set a new one at every move.
    const check = (): void => {
      const left = input.presses.any ? delay : lastInput + delay - clock.now();
      cancel = left > 0 ? clock.after(left, check) : undefined;
      if (!cancel) tell('onIdle');
    };
    let cancel: (() => void) | undefined = clock.after(delay, check);
    const stopListening = input.events.on('input', () => {
      lastInput = clock.now();
      if (cancel) return;
      cancel = clock.after(delay, check);
      tell('onActive');
    });
    return () => {
      stopListening();
      cancel?.();
      setIdle(false);
    };
  }, [display, guard, input, latest, delay]);
  return idle;
}
