import type { SceneNode } from '@blitkit/scene';
import { useRef, useState } from 'react';
import { type Control, useControl } from '../../../input/use-control.ts';
import type { PlotProps } from './axes.ts';
import type { Series } from './series.ts';
import { type PlotArea, rowOf } from './use-plot-area.ts';

/** What the operator can do to a plot. Columns count from its left edge. */
export interface CursorActions {
  /** Where the cursor is, if there is one. */
  readonly column: number | undefined;
  place(column: number): void;
  /** Moves it by turns of the encoder; 0 only brings it up. */
  step(steps: number): void;
  remove(): void;
  /** A finger has come down. Gives what follows its moves, unless those only move the cursor. */
  startPan?(): (dx: number) => void;
}

/** A drag that starts this near the cursor moves it. */
const GRIP = 14;

/** A tap sets the cursor. A push gives the encoder to it, another ends that, and Escape takes the cursor away. */
export function useCursorControl(
  props: PlotProps,
  area: PlotArea | undefined,
  actions: CursorActions,
): Control | undefined {
  const [editing, setEditing] = useState(false);
  const pan = useRef<(dx: number) => void>(undefined);
  const columnOf = (x: number): number => Math.max(0, area ? Math.min(x - area.plot.x, area.plot.width - 1) : 0);
  const control = useControl({
    disabled: props.disabled || !props.interactive,
    autoFocus: props.autoFocus,
    editing,
    dragAxis: 'x',
    onPressIn({ x }) {
      const gripped = actions.column !== undefined && Math.abs(columnOf(x) - actions.column) <= GRIP;
      pan.current = gripped ? undefined : actions.startPan?.();
    },
    onDrag: ({ x, dx }) => (pan.current ? pan.current(dx) : actions.place(columnOf(x))),
    onPress({ source, x }) {
      setEditing(source === 'key' && !editing);
      if (source === 'pointer') actions.place(columnOf(x));
      else if (!editing) actions.step(0);
    },
    onTurn(steps) {
      if (editing) actions.step(steps);
      return editing;
    },
    onKey(key) {
      if (key !== 'Escape' || !(editing || actions.column !== undefined)) return false;
      setEditing(false);
      actions.remove();
      return true;
    },
    onBlur: () => setEditing(false),
  });
  return props.interactive ? control : undefined;
}

/** A line down the plot, with a dot where it crosses each series. */
export function drawCursor(
  area: PlotArea,
  column: number,
  series: readonly Series[],
  values: readonly (number | undefined)[],
): SceneNode {
  const { plot, theme } = area;
  const dots = series.flatMap(({ axis, color }, index): SceneNode[] => {
    const value = values[index];
    if (value === undefined) return [];
    const paint = { fill: color, stroke: theme.colors.text, antialias: theme.antialias };
    return [{ type: 'circle', key: index, cx: 0.5, cy: rowOf(area, axis, value) + 0.5, radius: 3.5, ...paint }];
  });
  const line: SceneNode = {
    type: 'rect',
    key: 'line',
    x: 0,
    y: 0,
    width: 1,
    height: plot.height,
    fill: theme.colors.text,
  };
  return { type: 'group', key: 'cursor', x: plot.x + column, y: plot.y, children: [line, ...dots] };
}
