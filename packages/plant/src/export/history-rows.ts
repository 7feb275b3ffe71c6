import { BlitkitError } from '@blitkit/core';
import { CATALOGUE_KEY, type Catalogue } from '../history/chunks.ts';
import { readSeries } from '../history/read-series.ts';
import { readJson, type Storage } from '../storage/storage.ts';
import { inOrder, storedRuns } from '../storage/timeline.ts';
import type { Cell } from './csv.ts';

/** Which history to write. Times are milliseconds since 1970. */
export interface HistorySelection {
  readonly from: number;
  readonly to: number;
  readonly tags?: readonly string[];
  readonly every?: number;
}

const SAMPLES_AT_ONCE = 4096;

function chosenSeries({ series }: Catalogue, names: readonly string[] | undefined): Catalogue['series'] {
  const named = (name: string): Catalogue['series'][number] => {
    const found = series.find((each) => each.name === name);
    if (found) return found;
    throw new BlitkitError(
      `there is no history of tag "${name}"; there is of ${series.map((each) => each.name).join(', ') || 'none'}`,
    );
  };
  return names ? names.map(named) : series;
}

/** A heading, and a row for each sample. With `every`, a row has each tag's last, lowest and highest value of that time. */
export function* historyRows(records: Storage, { from, to, tags, every }: HistorySelection): Generator<Cell[]> {
  const catalogue = readJson<Catalogue>(records, CATALOGUE_KEY) ?? { series: [], intervals: [1], floor: 0 };
  const series = chosenSeries(catalogue, tags);
  const fields = every ? ['', ' min', ' max'] : [''];
  yield [
    'time',
    ...series.flatMap(({ name, unit }) => fields.map((field) => name + field + (unit ? ` (${unit})` : ''))),
  ];
  const runs = inOrder(storedRuns(records));
  const recording = { records, catalogue, runs, oldest: catalogue.floor, newest: Infinity };
  const [finest, step = 1] = [Math.min(...catalogue.intervals), every];
  const length = step * Math.ceil((SAMPLES_AT_ONCE * finest) / step);

  function rowsBetween(start: number, end: number): [number, Cell[]][] {
    const rows = new Map<number, (number | undefined)[]>();
    for (const [index, { name }] of series.entries())
      for (const { start: time, last, min, max } of readSeries(recording, name, start, end, 0)) {
        if (time < Math.max(start, from) || time >= Math.min(end, to)) continue;
        const [rowTime, at] = [Math.floor(time / step) * step, index * fields.length];
        const row = rows.get(rowTime) ?? new Array(series.length * fields.length).fill(undefined);
        rows.set(rowTime, row);
        row[at] = last;
        if (!every) continue;
        row[at + 1] = Math.min(row[at + 1] ?? min, min);
        row[at + 2] = Math.max(row[at + 2] ?? max, max);
      }
    return [...rows].sort(([a], [b]) => a - b);
  }

  let start = from;
  for (const run of series.length > 0 ? runs : []) {
    start = Math.floor(Math.max(start, Math.max(run.from, catalogue.floor) + run.offset) / step) * step;
    for (; start <= Math.min(to, run.to + run.offset); start += length)
      for (const [time, row] of rowsBetween(start, start + length)) yield [new Date(time), ...row];
  }
}
