import { type Rect, rect } from '@blitkit/core';
import type { PlanContext } from '../context.ts';
import type { RegionStats } from '../region-stats.ts';
import type { PlanStep } from '../step.ts';
import { canMove, moveStep } from './screen-copy.ts';

const SMALLEST_PIXELS = 1024;
const FEWEST_COPIES = 4;

/** The first rows or columns of an area, and the moves that double them until they fill it. */
export interface Repetition {
  readonly first: Rect;
  readonly moves: readonly PlanStep[];
}

/** Finds whether all of an area's rows are alike, or all its columns, as in a shaded tank or pipe. */
export function findRepetition(
  { shadow, area, pixels, bytes }: RegionStats,
  context: PlanContext,
): Repetition | undefined {
  if (pixels < SMALLEST_PIXELS || !canMove(context.blitter, 1, 1)) return undefined;
  const { x, y, width, height } = area;
  const { target } = shadow;
  const rows = target.equals(target, rect(x, y + 1, width, height - 1), 0, 1);
  if (!rows && !target.equals(target, rect(x + 1, y, width - 1, height), 1, 0)) return undefined;
  const lines = rows ? height : width;
  const part = (start: number, count: number): Rect =>
    rows ? rect(x, y + start, width, count) : rect(x + start, y, count, height);
  // Lines are sent for as long as that is cheaper than another move.
  const sent = Math.ceil((context.costs.blit * lines) / bytes);
  if (lines < FEWEST_COPIES * sent) return undefined;
  const moves: PlanStep[] = [];
  for (let done = sent; done < lines; done *= 2)
    moves.push(moveStep(part(done, Math.min(done, lines - done)), rows ? 0 : done, rows ? done : 0));
  return { first: part(0, sent), moves };
}
