import { useState } from 'react';
import { type Control, useControl } from '../../../input/use-control.ts';
import type { Scroll } from '../../../input/use-scroll.ts';
import { pagingSteps } from './rows.ts';

/** For rows that are only read: a push on the knob starts scrolling by turns, and another ends it. */
export function useScrollingControl(scroll: Scroll, count: number, rowHeight: number, disabled?: boolean): Control {
  const [scrolling, setScrolling] = useState(false);
  return useControl({
    disabled: disabled || scroll.max === 0,
    editing: scrolling,
    onPress: ({ source }) => setScrolling(source === 'key' && !scrolling),
    onBlur: () => setScrolling(false),
    onTurn(steps) {
      if (scrolling) scroll.scrollBy(steps * rowHeight);
      return scrolling;
    },
    onKey(key) {
      const steps = pagingSteps(key, scroll, count, rowHeight);
      if (steps !== undefined) scroll.scrollBy(steps * rowHeight);
      else if (key === 'Escape' && scrolling) setScrolling(false);
      else return false;
      return true;
    },
  });
}
