import { busMilliseconds } from '@blitkit/driver';
import type { Measurement } from '../measure.ts';
import { timeToGlass } from '../panels/board-model.ts';
import { LVGL } from '../panels/lvgl.ts';
import { geometricMean } from '../statistics.ts';
import type { Figure } from '../targets/figure.ts';
import type { PanelResult } from '../targets/panels.ts';
import { type Column, formatNumber, table, tableWithMean } from './table.ts';

const WORKLOAD_COLUMNS: readonly Column<Measurement>[] = [
  { title: 'bytes', decimals: 0, value: ({ bytes }) => bytes },
  { title: 'transactions', decimals: 0, value: ({ transactions }) => transactions },
  { title: 'host median', decimals: 2, value: ({ hostMedian }) => hostMedian },
  { title: 'host 99th', decimals: 2, value: ({ host99th }) => host99th },
  { title: 'to glass', decimals: 2, value: (row) => row.timeToGlass },
  { title: 'MB', decimals: 1, value: ({ megabytes }) => megabytes },
  { title: 'rectangles: bytes', decimals: 0, value: ({ baselines }) => baselines.damagedRectangles },
  { title: 'bus', decimals: 2, value: ({ baselines }) => busMilliseconds(baselines.damagedRectangles) },
  { title: 'pixels: bytes', decimals: 0, value: ({ baselines }) => baselines.changedPixels },
  { title: 'bus', decimals: 2, value: ({ baselines }) => busMilliseconds(baselines.changedPixels) },
];

/** Each as blitkit has it, and as LVGL has. */
const PANEL_MEASURES = [
  { title: 'bytes', decimals: 0, ours: ({ now }) => now.bytes + now.idleBytes, lvgl: ({ name }) => LVGL[name].bytes },
  {
    title: 'transactions',
    decimals: 0,
    ours: ({ now }) => now.transactions,
    lvgl: ({ name }) => LVGL[name].transactions,
  },
  { title: 'host ms', decimals: 2, ours: ({ now }) => now.hostTime, lvgl: ({ name }) => LVGL[name].hostTime },
  {
    title: 'modelled ms to glass',
    decimals: 1,
    ours: ({ now }) => timeToGlass(now),
    lvgl: ({ name }) => timeToGlass(LVGL[name]),
  },
] as const satisfies readonly { title: string; decimals: number; ours: PanelValue; lvgl: PanelValue }[];

type PanelValue = Column<PanelResult>['value'];

export function workloadTable(measurements: readonly Measurement[]): string {
  return tableWithMean('workload', WORKLOAD_COLUMNS, measurements);
}

export function panelTable(panels: readonly PanelResult[]): string {
  const columns = PANEL_MEASURES.flatMap(({ title, decimals, ours, lvgl }): Column<PanelResult>[] => [
    { title, decimals, value: ours },
    { title: 'LVGL', decimals, value: lvgl },
  ]);
  if (panels.some(({ earlier }) => earlier))
    columns.push({
      title: "host, over the release's",
      decimals: 2,
      value: ({ now, earlier }) => now.hostTime / (earlier?.hostTime ?? Number.NaN),
    });
  return tableWithMean('panel', columns, panels);
}

/** The panels' geometric means, for the README. */
export function headlineTable(panels: readonly PanelResult[]): string {
  const rows = PANEL_MEASURES.map(({ title, decimals, ours, lvgl }) => [
    title,
    ...[ours, lvgl].map((value: PanelValue) => formatNumber(geometricMean(panels.map(value)), decimals)),
  ]);
  return table([['a frame', 'blitkit', 'LVGL with a standard flush driver'], ...rows]);
}

export function figureTable(figures: readonly Figure[]): string {
  const short = (value: number): string => value.toLocaleString('en', { maximumFractionDigits: value < 10 ? 2 : 0 });
  const rows = figures.map(({ name, value, limit }) =>
    limit === undefined
      ? [name, short(value), '', '']
      : [name, short(value), short(limit), value <= limit ? 'met' : 'MISSED'],
  );
  return table([['figure', 'measured', 'at most', 'target'], ...rows]);
}
