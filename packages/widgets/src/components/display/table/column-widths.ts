import type { TableColumn } from './columns.ts';

/** The widths that a column's title and its cells in sight call for. */
export interface ColumnNeed {
  readonly cells: number;
  /** Whether its cells are words, which can be shortened, rather than numbers or components. */
  readonly text: boolean;
  readonly title: number;
  /** That of the title when it wraps at every space. */
  readonly titleWord: number;
}

/** The columns of a Table that is too narrow for them as they are given. */
export interface FittedColumns {
  readonly widths: readonly number[];
  readonly gap: number;
}

/** A flexible column with this much is left alone, however long its text is. */
const ENOUGH = 96;
const LEAST_FOR_TEXT = 40;

const sum = (numbers: readonly number[]): number => numbers.reduce((total, each) => total + each, 0);

/** The widths that flexbox gives the columns in a row `room` wide. */
export function givenWidths<Item>(columns: readonly TableColumn<Item>[], room: number, gap: number): number[] {
  const fixed = columns.map(({ width }) =>
    typeof width === 'string' ? (Number.parseFloat(width) * room) / 100 : width,
  );
  const free = Math.max(0, room - gap * (columns.length - 1) - sum(fixed.map((width) => width ?? 0)));
  const shares = columns.map(({ width, flex = 1 }) => (width === undefined ? flex : 0));
  return fixed.map((width, index) => width ?? (free * shares[index]) / Math.max(1, sum(shares)));
}

/** Widths that add up to `room`, between the last of some ever wider sets that fits and the next. */
function fill(sets: readonly (readonly number[])[], room: number): number[] {
  const fitting = sets.findLastIndex((widths) => sum(widths) <= room);
  const [narrow, wide] = [sets[fitting], sets[fitting + 1] ?? sets[fitting]];
  const share = (room - sum(narrow)) / (sum(wide) - sum(narrow) || Infinity);
  return narrow.map((width, index) => Math.floor(width + (wide[index] - width) * share));
}

/**
 * New widths, if the columns overflow the row or squeeze a flexible one. Spare room goes first, then titles wrap, then
 * text is shortened; numbers come last. `measure` is called only for a Table that may be too narrow.
 */
export function fitColumns<Item>(
  columns: readonly TableColumn<Item>[],
  room: number,
  gap: number,
  measure: () => readonly ColumnNeed[],
): FittedColumns | undefined {
  const given = givenWidths(columns, room, gap);
  const roomWith = (between: number): number => Math.max(0, room - between * (columns.length - 1));
  const holds = (least: (index: number) => number): boolean =>
    sum(given) <= roomWith(gap) + 0.5 &&
    columns.every(({ width }, index) => width !== undefined || given[index] >= least(index));
  if (holds(() => ENOUGH)) return undefined;
  const needs = measure();
  const whole = needs.map(({ cells, title }) => Math.max(cells, title));
  if (holds((index) => Math.min(ENOUGH, whole[index]))) return undefined;

  const wrapped = needs.map(({ cells, titleWord }) => Math.max(cells, titleWord));
  const fittedGap = sum(wrapped) <= roomWith(gap) ? gap : gap >> 1;
  const wished = columns.map(({ width }, index) =>
    width === undefined ? Math.max(ENOUGH, given[index]) : given[index],
  );
  const scale = roomWith(fittedGap) / (sum(wished) || 1);
  const sets = [
    needs.map(() => 0),
    needs.map(({ cells, text }) => (text ? Math.min(cells, LEAST_FOR_TEXT) : cells)),
    needs.map(({ cells, text, titleWord }) => Math.max(text ? Math.min(cells, ENOUGH) : cells, titleWord)),
    wrapped,
    whole,
    whole.map((width, index) => Math.max(width, wished[index] * scale)),
  ];
  return { widths: fill(sets, roomWith(fittedGap)), gap: fittedGap };
}
