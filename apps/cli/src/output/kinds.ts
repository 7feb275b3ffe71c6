import { decodeText, isRecord, type Size } from '@blitkit/core';
import { PANELS } from '@blitkit/driver';
import type { OutputKind } from './outputs.ts';

const PNG_HEADER_BYTES = 24;

const isPng = (start: Buffer): boolean =>
  start.length >= PNG_HEADER_BYTES && start.toString('latin1', 0, 4) === '\x89PNG';

/** A picture whose name the user gave. */
export const PICTURE: OutputKind = { name: 'a PNG', isEarlier: (path, start) => /\.png$/i.test(path) || isPng(start) };

/** A picture whose name the command chose. */
export const DEFAULT_PICTURE: OutputKind = { name: 'a PNG', isEarlier: (_, start) => isPng(start) };

/** One of the numbered pictures of a panel. */
export function frameOf(panel: Size): OutputKind {
  const hasSize = (start: Buffer, { width, height }: Size): boolean =>
    start.readUInt32BE(16) === width && start.readUInt32BE(20) === height;
  return {
    name: 'a picture of a panel',
    isEarlier: (_, start) => isPng(start) && [panel, ...Object.values(PANELS)].some((size) => hasSize(start, size)),
  };
}

export const TRACE: OutputKind = {
  name: 'a trace',
  isEarlier: (path, start) => /\.spi$/i.test(path) || /^(#.*\s+)*(80|88|c0|c8) ?06 ?08/i.test(decodeText(start)),
};

export const CSV: OutputKind = { name: 'a CSV file', isEarlier: (path) => /\.csv$/i.test(path) };

export const FONT_INDEX: OutputKind = { name: "a font's index", isEarlier: () => true };

export const CALIBRATION: OutputKind = {
  name: 'a calibration',
  isEarlier(_, start): boolean {
    const text = decodeText(start);
    try {
      const value: unknown = JSON.parse(text);
      return isRecord(value) && 'matrix' in value;
    } catch {
      // A damaged one is what the user has come to replace.
      return /"matrix"|^\s*\{\s*"version"\s*:\s*1\b/.test(text);
    }
  },
};
