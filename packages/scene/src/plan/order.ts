import { overlaps } from '@blitkit/core';
import type { Step } from './step.ts';

// How far ahead a step may be fetched from. It keeps the time linear in the number of steps.
const WINDOW = 32;

function mustKeepOrder(a: Step, b: Step): boolean {
  if (overlaps(a.area, b.area)) return true;
  return (
    (a.source !== undefined && overlaps(a.source, b.area)) || (b.source !== undefined && overlaps(b.source, a.area))
  );
}

/** What the blitter's registers hold after some steps. */
interface Registers {
  command?: Step['command'];
  width?: number;
  height?: number;
  foreground?: number;
  background?: number;
}

/** Roughly the register bytes that a step adds to the addresses, which every blit writes. */
function bytesToChange(held: Registers, { command, area, foreground, background }: Step): number {
  // A burst has to wait for the blitter, and then saves the next blit that wait.
  if (command === 'none') return 0;
  const size = area.height !== held.height ? 6 : area.width !== held.width ? 4 : 0;
  const changesForeground = foreground !== undefined && foreground !== held.foreground;
  const changesBackground = background !== undefined && background !== held.background;
  return (command === held.command ? 0 : 6) + size + (changesForeground ? 6 : changesBackground ? 3 : 0);
}

/** Reorders steps so that fewer registers change between them. Steps that touch the same pixels keep their order. */
export function orderSteps(steps: readonly Step[]): readonly Step[] {
  if (steps.length < 3) return steps;
  const ordered: Step[] = [];
  const window: { step: Step; blockers: number }[] = [];
  const held: Registers = {};
  for (let next = 0; ordered.length < steps.length; ) {
    while (next < steps.length && window.length < WINDOW) {
      const step = steps[next++];
      let blockers = 0;
      for (const earlier of window) if (mustKeepOrder(earlier.step, step)) blockers++;
      window.push({ step, blockers });
    }
    let [chosen, fewest] = [0, Number.POSITIVE_INFINITY];
    for (let i = 0; i < window.length && fewest > 0; i++) {
      const bytes = window[i].blockers === 0 ? bytesToChange(held, window[i].step) : fewest;
      if (bytes < fewest) [chosen, fewest] = [i, bytes];
    }
    const [{ step }] = window.splice(chosen, 1);
    for (let i = chosen; i < window.length; i++) if (mustKeepOrder(step, window[i].step)) window[i].blockers--;
    ordered.push(step);
    if (step.command === 'none') continue;
    held.command = step.command;
    held.width = step.area.width;
    held.height = step.area.height;
    held.foreground = step.foreground ?? held.foreground;
    held.background = step.background ?? held.background;
  }
  return ordered;
}
