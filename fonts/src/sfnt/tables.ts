// A TrueType or OpenType file (an "sfnt") is a directory and the tables that it lists.
import { FONT_LIMITS } from '../model/limits.ts';

/** A font's tables by their tags. */
export type Tables = Map<string, Uint8Array>;

/** Real fonts unpack to a few times their size. Google's WOFF2 decoder draws the line here too. */
const HIGHEST_RATIO = 100;
const ALWAYS_ALLOWED_BYTES = 4 * 2 ** 20;

/** A fault whose message is for the user as it stands. Any other error from a reader means damage. */
export class UnusableFont extends Error {}

export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}

export function tagAt(bytes: Uint8Array, at: number): string {
  return String.fromCharCode(...bytes.subarray(at, at + 4));
}

/** Throws unless a packed file may plausibly need this many bytes. Call it before they are allocated. */
export function checkUnpackedSize(unpacked: number, packed: number): void {
  if (unpacked > FONT_LIMITS.fileMegabytes * 2 ** 20)
    throw new UnusableFont(`unpacked, it is larger than the limit of ${FONT_LIMITS.fileMegabytes} MB`);
  if (unpacked > Math.max(ALWAYS_ALLOWED_BYTES, packed * HIGHEST_RATIO))
    throw new UnusableFont(`its ${packed} bytes would unpack to ${unpacked}, over the limit of ${HIGHEST_RATIO} times`);
}

/** Makes a font file of tables. Checksums stay 0, since neither fontkit nor HarfBuzz reads them. */
export function joinTables(tables: Tables): Uint8Array {
  const padded = (length: number): number => Math.ceil(length / 4) * 4;
  const sorted = [...tables].sort(([a], [b]) => (a < b ? -1 : 1));
  let offset = 12 + 16 * sorted.length;
  const file = new Uint8Array(sorted.reduce((size, [, table]) => size + padded(table.length), offset));
  const view = viewOf(file);
  view.setUint32(0, tables.has('glyf') ? 0x10000 : 0x4f54544f);
  view.setUint16(4, sorted.length);
  sorted.forEach(([tag, table], index) => {
    const entry = 12 + 16 * index;
    for (let at = 0; at < 4; at++) file[entry + at] = tag.charCodeAt(at);
    view.setUint32(entry + 8, offset);
    view.setUint32(entry + 12, table.length);
    file.set(table, offset);
    offset += padded(table.length);
  });
  return file;
}
