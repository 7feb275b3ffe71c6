import { clamp } from '@blitkit/core';
import { useState } from 'react';
import { type Control, useControl } from '../../../input/use-control.ts';
import type { Scroll } from '../../../input/use-scroll.ts';
import type { PressEvent } from '../../../renderer/links.ts';
import { pagingSteps, type RowKey, rowsInSight } from './rows.ts';

export interface RowControlOptions {
  readonly count: number;
  readonly rowHeight: number;
  readonly scroll: Scroll;
  readonly selected: number | undefined;
  readonly disabled: boolean | undefined;
  readonly autoFocus: boolean | undefined;
  keyAt(index: number): RowKey;
  choose(index: number): unknown;
}

export interface RowControl {
  readonly control: Control;
  /** The row that the encoder is on. */
  readonly cursor: number | undefined;
  readonly pressed: number | undefined;
}

/** A row, remembered by its key too, because rows may be inserted above it. */
interface RowPosition {
  readonly index: number;
  readonly key: RowKey;
}

/** Where the row with a key is now. `guess` is tried first. */
export function findRow(
  key: RowKey,
  guess: number,
  count: number,
  keyAt: (index: number) => RowKey,
): number | undefined {
  if (guess >= 0 && guess < count && keyAt(guess) === key) return guess;
  for (let index = 0; index < count; index++) if (keyAt(index) === key) return index;
  return undefined;
}

/**
 * Makes a list one control. Turns move a cursor through the rows, and leave at the ends. Holding the knob, or Escape,
 * drops the cursor, so that the next turn leaves a long list at once; a push picks it up again.
 */
export function useRowControl(options: RowControlOptions): RowControl {
  const { count, rowHeight, scroll, selected, disabled, autoFocus, keyAt, choose } = options;
  const [cursorRow, setCursorRow] = useState<RowPosition>();
  const [touched, setTouched] = useState<RowPosition>();
  const rowAt = (index: number): RowPosition | undefined =>
    index >= 0 && index < count ? { index, key: keyAt(index) } : undefined;
  const cursor =
    cursorRow && count > 0
      ? (findRow(cursorRow.key, cursorRow.index, count, keyAt) ?? Math.min(cursorRow.index, count - 1))
      : undefined;
  if (cursorRow && cursor !== cursorRow.index) setCursorRow(cursor === undefined ? undefined : rowAt(cursor));

  const moveTo = (index: number): void => {
    const row = clamp(index, 0, count - 1);
    setCursorRow(rowAt(row));
    scroll.scrollIntoView(row * rowHeight, rowHeight);
  };
  const enter = (direction: number): void => {
    const first = Math.ceil(scroll.offset / rowHeight);
    const last = Math.floor((scroll.offset + scroll.viewport.height) / rowHeight) - 1;
    moveTo(selected ?? (direction < 0 ? last : first));
  };
  const rowUnder = ({ source, y }: PressEvent): number =>
    source === 'key' ? (cursor ?? -1) : Math.floor((y + scroll.offset) / rowHeight);

  // Read now, because the items may have changed by the time that a touch is compared with this picture of them.
  const keysInSight = new Map(rowsInSight(scroll, count, rowHeight).map((index) => [index, keyAt(index)]));

  const control = useControl({
    subject: cursor === undefined ? undefined : keyAt(cursor),
    subjectAt: ({ y }) => keysInSight.get(Math.floor((y + scroll.offset) / rowHeight)),
    disabled: disabled || count === 0,
    autoFocus,
    focusRing: cursor === undefined,
    onFocus: enter,
    onBlur: () => setCursorRow(undefined),
    onTurn(steps) {
      if (cursor === undefined || !rowAt(cursor + steps)) return false;
      moveTo(cursor + steps);
      return true;
    },
    onKey(key) {
      const steps = pagingSteps(key, scroll, count, rowHeight);
      if (steps !== undefined) moveTo((cursor ?? 0) + steps);
      else if (key === 'Escape' && cursor !== undefined) setCursorRow(undefined);
      else return false;
      return true;
    },
    onPressIn: (event) => setTouched(rowAt(rowUnder(event))),
    onPress(event) {
      if (event.source === 'key' && cursor === undefined) return enter(0);
      // If other rows have slid under the finger meanwhile, the operator did not mean this one.
      const row = rowAt(rowUnder(event));
      return row && row.key === touched?.key ? choose(row.index) : undefined;
    },
    onLongPress: cursor === undefined ? undefined : () => setCursorRow(undefined),
  });
  return {
    control,
    cursor: control.focused ? cursor : undefined,
    pressed: control.pressed && touched ? findRow(touched.key, touched.index, count, keyAt) : undefined,
  };
}
