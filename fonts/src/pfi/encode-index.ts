import { BlitkitError } from '@blitkit/core';
import { joinHeader } from '../bitmap/bytes.ts';
import { hex, unicodeName } from '../model/messages.ts';
import { END_OF_HEADER, LARGEST_BINARY_VALUE, type PfiIndex, type PfiRecord } from './pfi-index.ts';

function valuesOf(record: PfiRecord, index: PfiIndex): number[] {
  const { width, origin } = record;
  // Epson's reader takes a binary index for cut off if its last record has no values.
  const needsWidth = width !== index.width || (!origin && record === index.records.at(-1));
  return [...(needsWidth ? [width] : []), ...(origin ? [origin.x, origin.y] : [])];
}

function textRecord(record: PfiRecord, index: PfiIndex): string {
  const { code } = record;
  const character = code > 0x20 && code < 0x7f ? String.fromCharCode(code) : hex(code, code > 0xff ? 4 : 2);
  return `${[character, ...valuesOf(record, index)].join(' ')}\n`;
}

function binaryRecord(record: PfiRecord, index: PfiIndex): number[] {
  const values = valuesOf(record, index);
  const largest = Math.max(...values);
  if (largest > LARGEST_BINARY_VALUE)
    throw new BlitkitError(
      `${index.name}: a binary (F4) index holds no width or position above ${LARGEST_BINARY_VALUE}, ` +
        `and ${unicodeName(record.code)} needs ${largest}; a text (F1) index has no such limit`,
    );
  return [record.code >> 8, record.code & 0xff, values.length, ...values];
}

/** Writes a binary (F4) or text (F1) index. */
export function encodeIndex(index: PfiIndex, binary: boolean): Uint8Array {
  const header = `${binary ? 'F4' : 'F1'}\n${index.name}\n${index.width ?? '?'}x${index.height}\n`;
  if (binary) return joinHeader(header, [END_OF_HEADER, ...index.records.flatMap((each) => binaryRecord(each, index))]);
  return new TextEncoder().encode(header + index.records.map((each) => textRecord(each, index)).join(''));
}
