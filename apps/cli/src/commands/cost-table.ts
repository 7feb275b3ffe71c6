import { busMilliseconds, type Traffic } from '@blitkit/driver';

/** Traffic, with the time that it takes at 20 MHz. */
export interface Cost extends Traffic {
  readonly busMilliseconds: number;
}

export function costOf({ bytes, transactions }: Traffic): Cost {
  return { bytes, transactions, busMilliseconds: busMilliseconds(bytes) };
}

/** The mean of every frame but the first, which paints the whole screen. */
export function meanOfLater(frames: readonly Traffic[]): Cost | undefined {
  const later = frames.slice(1);
  if (later.length === 0) return undefined;
  const mean = (key: keyof Traffic): number => later.reduce((sum, frame) => sum + frame[key], 0) / later.length;
  return costOf({ bytes: mean('bytes'), transactions: mean('transactions') });
}

const row = (label: string, ...cells: string[]): string =>
  label.padEnd(18) + cells.map((cell) => cell.padStart(14)).join('');

export const COST_HEADING = row('', 'bytes', 'transactions', 'ms at 20 MHz');

export function costRow(label: string, traffic: Traffic): string {
  const count = (value: number): string => (Number.isInteger(value) ? String(value) : value.toFixed(1));
  return row(label, count(traffic.bytes), count(traffic.transactions), busMilliseconds(traffic.bytes).toFixed(2));
}

/** Prints the mean of the later frames, if there are any. */
export function printMean(frames: readonly Traffic[]): void {
  const mean = meanOfLater(frames);
  if (mean) console.log(costRow('later, on average', mean));
}
