import { useLayoutEffect, useState } from 'react';
import { useInputRouter } from '../../input/input-context.ts';
import { useClock } from '../../time/hooks.ts';

const STEP_MS = 33;

/**
 * How far the slide that `cause` began has come, from 0 to 1, or `undefined` when it is over. No press begins meanwhile:
 * nobody can aim at a moving page.
 */
export function useSlide(cause: object | undefined, duration: number): number | undefined {
  const clock = useClock();
  const input = useInputRouter();
  const [reached, setReached] = useState({ cause, share: 1 });
  if (reached.cause !== cause) setReached({ cause, share: duration > 0 ? 0 : 1 });
  const sliding = reached.share < 1;
  useLayoutEffect(() => {
    if (!sliding) return;
    const start = clock.now();
    const step = (): void => {
      const left = start + duration - clock.now();
      setReached({ cause, share: left > 0 ? 1 - (left / duration) ** 2 : 1 });
      if (left > 0) cancel = clock.after(Math.min(STEP_MS, left), step);
    };
    let cancel = clock.after(Math.min(STEP_MS, duration), step);
    const resume = input.pause();
    input.releaseAll();
    return () => {
      cancel();
      resume();
    };
  }, [clock, input, cause, duration, sliding]);
  return sliding ? reached.share : undefined;
}
