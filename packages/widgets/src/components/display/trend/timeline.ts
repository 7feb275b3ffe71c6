import { clamp, type Rect } from '@blitkit/core';
import type { GroupNode, SceneNode } from '@blitkit/scene';

/** The time that a Trend has in sight. */
export interface Period {
  readonly span: number;
  /** At the right edge. */
  readonly end: number;
}

/** Where times fall. A moment keeps its column for ever, so that the passing of time is a move by whole pixels. */
export interface Timeline extends Period {
  xOf(time: number): number;
  /** From the plot's left edge. */
  columnOf(time: number): number;
  /** Puts nodes that were placed by `xOf` behind a window. */
  scrolled(key: string, window: Rect, children: SceneNode[]): GroupNode;
}

// Columns are counted from a multiple of this, which keeps them within the scene's coordinates.
const EPOCH_COLUMNS = 2 ** 20;

export function timelineOf({ span, end }: Period, width: number): Timeline {
  const count = (time: number): number => Math.floor((time * (width - 1)) / span);
  const origin = Math.round(count(end) / EPOCH_COLUMNS) * EPOCH_COLUMNS;
  const xOf = (time: number): number => clamp(count(time) - origin || 0, -EPOCH_COLUMNS, EPOCH_COLUMNS);
  const shift = width - 1 - xOf(end);
  return {
    span,
    end,
    xOf,
    columnOf: (time) => xOf(time) + shift,
    scrolled: (key, { x, y, ...clip }, children) => ({
      type: 'group',
      key,
      x,
      y,
      clip,
      children: [{ type: 'group', x: shift, children }],
    }),
  };
}
