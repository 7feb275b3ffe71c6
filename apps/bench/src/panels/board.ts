import { systemClock } from '@blitkit/core';
import { type BusModel, busTime, type Transport } from '@blitkit/driver';
import type { RunOptions } from '@blitkit/widgets';
import { type Column, tableWithMean } from '../report/table.ts';
import { bestOfPasses, meanOfFrames, panel, playFrames } from './play.ts';
import type { PanelName } from './screens.tsx';

/** One panel on the computer that runs this: means for a frame, in milliseconds. */
export interface BoardResult {
  readonly name: PanelName;
  readonly bytes: number;
  readonly transactions: number;
  readonly hostTime: number;
  readonly busTime: number;
  readonly timeToGlass: number;
  /** Only a device gives it. */
  readonly slowestToGlass?: number;
}

export interface BoardOptions {
  /** A device to time, or a model that stands in for one. */
  readonly bus: Transport | BusModel;
  /** How long to play a panel without the device, while Node optimises the code. */
  readonly seconds: number;
  readonly app: RunOptions;
}

const COLUMNS: readonly Column<BoardResult>[] = [
  { title: 'bytes', decimals: 0, value: ({ bytes }) => bytes },
  { title: 'transactions', decimals: 0, value: ({ transactions }) => transactions },
  { title: 'host ms', decimals: 2, value: ({ hostTime }) => hostTime },
  { title: 'bus ms', decimals: 2, value: (result) => result.busTime },
  { title: 'ms to glass', decimals: 2, value: ({ timeToGlass }) => timeToGlass },
];

/** Measures this computer on one panel. A device gets one pass, in real time. */
export async function measureBoard(name: PanelName, { bus, seconds, app }: BoardOptions): Promise<BoardResult> {
  const warm = await bestOfPasses(panel(name, app), bus.transactionCharge, seconds);
  const frames =
    'run' in bus && (await playFrames(panel(name, { ...app, clock: systemClock }), bus.transactionCharge, bus));
  const means = frames ? meanOfFrames(frames) : warm;
  const { bytes, transactions, hostTime } = means;
  const onBus = 'run' in bus ? means.deviceTime : busTime(means, bus);
  const result = { name, bytes, transactions, hostTime, busTime: onBus, timeToGlass: hostTime + onBus };
  if (!frames) return result;
  return { ...result, slowestToGlass: Math.max(...frames.map((frame) => frame.hostTime + frame.deviceTime)) };
}

export function boardTable(results: readonly BoardResult[]): string {
  const slowest: Column<BoardResult> = { title: 'slowest', decimals: 2, value: (result) => result.slowestToGlass ?? 0 };
  const timed = results.some(({ slowestToGlass }) => slowestToGlass !== undefined);
  return tableWithMean('panel', timed ? [...COLUMNS, slowest] : COLUMNS, results);
}
