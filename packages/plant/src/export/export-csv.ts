import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { BlitkitError, FINITE, messageOf, oneOf, requireProp, type ValueRule, wholeBetween } from '@blitkit/core';
import { checkOptions, configError, NAME } from '../check-options.ts';
import { databasePath, FormatError, openForReading } from '../disk/database-file.ts';
import { type JournalName, journalPrefix, type StoredEntry } from '../journal/journal.ts';
import { endOfPrefix, readJson, type Storage } from '../storage/storage.ts';
import { dateOf, inOrder, storedRuns } from '../storage/timeline.ts';
import { leaves } from '../stores/differences.ts';
import { STORE_PREFIX, type StoredState } from '../stores/persistent-store.ts';
import { DAY } from '../timing.ts';
import { BYTE_ORDER_MARK, type Cell, csvLine, type Separator } from './csv.ts';
import { historyRows } from './history-rows.ts';

/** What can be exported. */
export type ExportKind = 'history' | 'alarms' | 'changes' | 'stores';

/** The options of `exportCsv`. Times are milliseconds. */
export interface ExportOptions {
  /** Since 1970. `to` is the first moment that is left out. */
  readonly from?: number;
  readonly to?: number;
  /** For history. Default: all. */
  readonly tags?: readonly string[];
  /** For history: one row for each such time, with the last, lowest and highest values. Default: each sample. */
  readonly every?: number;
  /** Default `,`. With `;`, numbers have a decimal comma. */
  readonly separator?: Separator;
}

const KIND: ValueRule = oneOf(['history', 'alarms', 'changes', 'stores']);
const RULES: Readonly<Record<keyof ExportOptions, ValueRule>> = {
  from: FINITE,
  to: FINITE,
  tags: { expected: 'an array of names', accepts: (tags) => Array.isArray(tags) && tags.every(NAME.accepts) },
  every: wholeBetween(1, DAY),
  separator: oneOf([',', ';']),
};
/** Each column's heading, and the field of an entry that it holds. */
const COLUMNS: Readonly<Record<JournalName, Readonly<Record<string, keyof StoredEntry>>>> = {
  alarms: {
    event: 'event',
    alarm: 'name',
    message: 'label',
    priority: 'priority',
    value: 'to',
    unit: 'unit',
    role: 'by',
    detail: 'detail',
  },
  changes: {
    event: 'event',
    name: 'name',
    label: 'label',
    path: 'path',
    from: 'from',
    to: 'to',
    unit: 'unit',
    role: 'by',
    failure: 'failure',
  },
};
const PIECE = 65_536;

function* journalRows(records: Storage, name: JournalName, from: number, to: number): Generator<Cell[]> {
  const [prefix, runs] = [journalPrefix(name), inOrder(storedRuns(records))];
  yield ['time', ...Object.keys(COLUMNS[name])];
  for (const key of records.keys(prefix, endOfPrefix(prefix))) {
    const entry = readJson<StoredEntry>(records, key);
    const time = entry ? dateOf(entry.stamp, runs) : Number.NaN;
    if (entry && time >= from && time < to)
      yield [new Date(time), ...Object.values(COLUMNS[name]).map((field) => entry[field])];
  }
}

function* storeRows(records: Storage): Generator<Cell[]> {
  yield ['store', 'path', 'value'];
  for (const key of records.keys(STORE_PREFIX, endOfPrefix(STORE_PREFIX)))
    for (const [path, value] of leaves(readJson<StoredState>(records, key)?.state))
      yield [key.slice(STORE_PREFIX.length), path, value];
}

/** A plant's history, journals or stores as CSV, in pieces. The panel may be running; its folder is only read. */
export async function* exportCsv(
  folder: string,
  kind: ExportKind,
  options: ExportOptions = {},
): AsyncGenerator<string> {
  requireProp('what is exported', kind, KIND);
  checkOptions('export', options, RULES);
  const { from = -Infinity, to = Infinity, tags, every, separator = ',' } = options;
  if (from >= to) throw configError('export', 'from must be before to');
  if (kind !== 'history' && (tags ?? every) !== undefined)
    throw configError('export', 'tags and every are for history');
  if (kind === 'stores' && (options.from ?? options.to) !== undefined)
    throw configError('export', 'stores have no from or to');
  const path = folder.endsWith('.mdb') ? resolve(folder) : databasePath(resolve(folder));
  if (!existsSync(path))
    throw new BlitkitError(`${path}: there is no such database; give the folder that the app gives openPlant`);
  const records = await openForReading(path, 'it is being exported').catch((error: unknown) => {
    throw error instanceof FormatError ? error : new BlitkitError(`${path}: ${messageOf(error)}`);
  });
  try {
    const rows =
      kind === 'history'
        ? historyRows(records, { from, to, tags, every })
        : kind === 'stores'
          ? storeRows(records)
          : journalRows(records, kind, from, to);
    let text = BYTE_ORDER_MARK;
    for (const row of rows) {
      text += csvLine(row, separator);
      if (text.length < PIECE) continue;
      yield text;
      text = '';
    }
    yield text;
  } finally {
    await records.close();
  }
}
