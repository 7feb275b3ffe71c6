import { BlitkitError, type ValueRule, WHOLE } from '@blitkit/core';
import type { Scroll } from '../../../input/use-scroll.ts';

/** An array, or anything that gives its items on demand in the same way. */
export interface Rows<Item> {
  readonly length: number;
  at(index: number): Item | undefined;
}

/** What tells one row from the others. */
export type RowKey = string | number;

export const ROWS: ValueRule = {
  expected: 'an array, or { length, at(index) }',
  accepts: (value) =>
    typeof value === 'object' && WHOLE.accepts(Object(value).length) && typeof Object(value).at === 'function',
};

// Beyond this, neither Yoga's floats nor the scene's coordinates hold whole pixels.
const LONGEST_CONTENT = 2 ** 24;

export function contentLengthOf(count: number, rowHeight: number): number {
  if (count * rowHeight < LONGEST_CONTENT) return count * rowHeight;
  const most = Math.ceil(LONGEST_CONTENT / rowHeight) - 1;
  throw new BlitkitError(`${count} rows are too many; at most ${most} of ${rowHeight} pixels can be scrolled`);
}

/** The indexes of the rows of which any part is in sight, and of so many `beyond` each end. */
export function rowsInSight(
  { offset, viewport }: Pick<Scroll, 'offset' | 'viewport'>,
  count: number,
  rowHeight: number,
  beyond = 0,
): number[] {
  const first = Math.max(0, Math.floor(offset / rowHeight) - beyond);
  const end = Math.min(count, Math.ceil((offset + viewport.height) / rowHeight) + beyond);
  return Array.from({ length: Math.max(0, end - first) }, (_, index) => first + index);
}

/** How many rows a paging key moves by, or `undefined` for any other key. */
export function pagingSteps(key: string, { viewport }: Scroll, count: number, rowHeight: number): number | undefined {
  const page = Math.max(1, Math.floor(viewport.height / rowHeight) - 1);
  return new Map([
    ['PageUp', -page],
    ['PageDown', page],
    ['Home', -count],
    ['End', count],
  ]).get(key);
}
