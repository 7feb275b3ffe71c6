import { busMilliseconds } from '@blitkit/driver';
import type { Measurement } from './measure.ts';
import { geometricMean } from './statistics.ts';
import type { Figure } from './targets/figure.ts';

interface Column {
  readonly title: string;
  readonly decimals: number;
  value(measurement: Measurement): number;
}

const COLUMNS: readonly Column[] = [
  { title: 'bytes', decimals: 0, value: ({ bytes }) => bytes },
  { title: 'transactions', decimals: 0, value: ({ transactions }) => transactions },
  { title: 'host median', decimals: 2, value: ({ hostMedian }) => hostMedian },
  { title: 'host 99th', decimals: 2, value: ({ host99th }) => host99th },
  { title: 'to glass', decimals: 2, value: ({ timeToGlass }) => timeToGlass },
  { title: 'MB', decimals: 1, value: ({ megabytes }) => megabytes },
  { title: 'rectangles: bytes', decimals: 0, value: ({ baselines }) => baselines.damagedRectangles },
  { title: 'bus', decimals: 2, value: ({ baselines }) => busMilliseconds(baselines.damagedRectangles) },
  { title: 'pixels: bytes', decimals: 0, value: ({ baselines }) => baselines.changedPixels },
  { title: 'bus', decimals: 2, value: ({ baselines }) => busMilliseconds(baselines.changedPixels) },
];

/** A Markdown table, with the first column to the left and the rest to the right. */
function table([titles, ...rows]: readonly (readonly string[])[]): string {
  const widths = titles.map((title, column) => Math.max(4, title.length, ...rows.map((row) => row[column].length)));
  const rule = widths.map((width, column) => (column === 0 ? '-'.repeat(width) : `${'-'.repeat(width - 1)}:`));
  const pad = (cell: string, column: number): string =>
    column === 0 ? cell.padEnd(widths[0]) : cell.padStart(widths[column]);
  return [titles, rule, ...rows].map((row) => `| ${row.map(pad).join(' | ')} |`).join('\n');
}

export function workloadTable(measurements: readonly Measurement[]): string {
  const overall = ({ value }: Column): number => geometricMean(measurements.map(value).filter((figure) => figure > 0));
  return table([
    ['workload', ...COLUMNS.map(({ title }) => title)],
    ...measurements.map((row) => [row.name, ...COLUMNS.map(({ value, decimals }) => value(row).toFixed(decimals))]),
    ['geometric mean', ...COLUMNS.map((column) => overall(column).toFixed(column.decimals))],
  ]);
}

export function figureTable(figures: readonly Figure[]): string {
  const rows = figures.map(({ name, value, limit }) => [
    name,
    String(Number(value.toFixed(3))),
    String(limit),
    value <= limit ? 'met' : 'MISSED',
  ]);
  return table([['figure', 'measured', 'at most', ''], ...rows]);
}
