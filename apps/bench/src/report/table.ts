import { geometricMean } from '../statistics.ts';

export interface Column<Row> {
  readonly title: string;
  readonly decimals: number;
  value(row: Row): number;
}

export function formatNumber(value: number, decimals: number): string {
  return value.toLocaleString('en', { minimumFractionDigits: decimals, maximumFractionDigits: decimals });
}

/** A Markdown table, with the first column to the left and the rest to the right. */
export function table([titles, ...rows]: readonly (readonly string[])[]): string {
  const widths = titles.map((title, column) => Math.max(4, title.length, ...rows.map((row) => row[column].length)));
  const rule = widths.map((width, column) => (column === 0 ? '-'.repeat(width) : `${'-'.repeat(width - 1)}:`));
  const pad = (cell: string, column: number): string =>
    column === 0 ? cell.padEnd(widths[0]) : cell.padStart(widths[column]);
  return [titles, rule, ...rows].map((row) => `| ${row.map(pad).join(' | ')} |`).join('\n');
}

/** A table of named rows that ends with their geometric mean, in which zeros are left out. */
export function tableWithMean<Row extends { readonly name: string }>(
  kind: string,
  columns: readonly Column<Row>[],
  rows: readonly Row[],
): string {
  const overall = ({ value }: Column<Row>): number =>
    geometricMean(rows.map(value).filter((figure) => figure > 0)) || 0;
  return table([
    [kind, ...columns.map(({ title }) => title)],
    ...rows.map((row) => [row.name, ...columns.map(({ value, decimals }) => formatNumber(value(row), decimals))]),
    ['geometric mean', ...columns.map((column) => formatNumber(overall(column), column.decimals))],
  ]);
}
