import { overlaps, type Rect, rect, translate } from '@blitkit/core';
import type { PlanStep } from './step.ts';

// How far ahead a step may be fetched from. It keeps the time linear in the number of steps.
const WINDOW = 32;
const EVERYWHERE: Rect = rect(0, 0, 2 ** 16, 2 ** 16);

/** Steps with the same command leave the same values in the blitter's format and command registers. */
const COMMANDS = {
  fill: 'fill',
  expand: 'expand',
  move: 'move',
  restore: 'move',
  tile: 'copy',
  recall: 'copy',
  compose: 'copy',
  store: 'store',
  save: 'store',
  burst: 'none',
} as const;

/** What ordering needs to know of a step. */
interface Entry {
  readonly step: PlanStep;
  readonly area: Rect;
  /** Other pixels of the layer that it reads. */
  readonly source: Rect | undefined;
  readonly command: (typeof COMMANDS)[PlanStep['kind']];
  readonly foreground: number | undefined;
  readonly background: number | undefined;
  /** How many waiting steps must come before it. */
  blockers: number;
}

function entryOf(step: PlanStep): Entry {
  return {
    step,
    // Nothing may overtake a save: a later step may read what it keeps.
    area: step.kind === 'save' ? EVERYWHERE : step.area,
    source: step.kind === 'move' ? translate(step.area, -step.dx, -step.dy) : undefined,
    command: COMMANDS[step.kind],
    foreground: step.kind === 'fill' ? step.value : step.kind === 'expand' ? step.foreground : undefined,
    background: step.kind === 'expand' ? step.background : undefined,
    blockers: 0,
  };
}

function mustKeepOrder(a: Entry, b: Entry): boolean {
  if (overlaps(a.area, b.area)) return true;
  return (
    (a.source !== undefined && overlaps(a.source, b.area)) || (b.source !== undefined && overlaps(b.source, a.area))
  );
}

/** What the blitter's registers hold after some steps. */
interface Registers {
  command: Entry['command'];
  width: number;
  height: number;
  foreground: number;
  background: number;
}

/** Roughly the register bytes that a step adds to the addresses, which every blit writes. */
function bytesToChange(held: Registers, { command, area, foreground, background }: Entry): number {
  // A burst has to wait for the blitter, and then saves the next blit that wait.
  if (command === 'none') return 0;
  const size = area.height !== held.height ? 6 : area.width !== held.width ? 4 : 0;
  const changesForeground = foreground !== undefined && foreground !== held.foreground;
  const changesBackground = background !== undefined && background !== held.background;
  return (command === held.command ? 0 : 6) + size + (changesForeground ? 6 : changesBackground ? 3 : 0);
}

/** Reorders steps so that fewer registers change between them. Steps that touch the same pixels keep their order. */
export function orderSteps(steps: readonly PlanStep[]): readonly PlanStep[] {
  if (steps.length < 3) return steps;
  const ordered: PlanStep[] = [];
  const window: Entry[] = [];
  const held: Registers = { command: 'none', width: -1, height: -1, foreground: -1, background: -1 };
  for (let next = 0; ordered.length < steps.length; ) {
    while (next < steps.length && window.length < WINDOW) {
      const entry = entryOf(steps[next++]);
      for (const earlier of window) if (mustKeepOrder(earlier, entry)) entry.blockers++;
      window.push(entry);
    }
    let chosen = 0;
    let fewest = Number.POSITIVE_INFINITY;
    for (let i = 0; i < window.length && fewest > 0; i++) {
      const bytes = window[i].blockers === 0 ? bytesToChange(held, window[i]) : fewest;
      if (bytes >= fewest) continue;
      chosen = i;
      fewest = bytes;
    }
    const entry = window[chosen];
    for (let i = chosen + 1; i < window.length; i++) {
      const later = window[i];
      if (later.blockers > 0 && mustKeepOrder(entry, later)) later.blockers--;
      window[i - 1] = later;
    }
    window.pop();
    ordered.push(entry.step);
    if (entry.command === 'none') continue;
    held.command = entry.command;
    held.width = entry.area.width;
    held.height = entry.area.height;
    held.foreground = entry.foreground ?? held.foreground;
    held.background = entry.background ?? held.background;
  }
  return ordered;
}
