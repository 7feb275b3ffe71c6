import { FONT_LIMITS } from '../model/limits.ts';

const SIGNATURES: Readonly<Partial<Record<string, 'sfnt' | 'collection' | 'woff'>>> = {
  '\0\x01\0\0': 'sfnt',
  true: 'sfnt',
  OTTO: 'sfnt',
  ttcf: 'collection',
  wOFF: 'woff',
  wOF2: 'woff',
};

function containerOf(bytes: Uint8Array): (typeof SIGNATURES)[string] {
  return SIGNATURES[String.fromCharCode(...bytes.subarray(0, 4))];
}

/** Whether a file starts as TTF, OTF, TTC, WOFF and WOFF2 files do. */
export function isOutlineFont(bytes: Uint8Array): boolean {
  return containerOf(bytes) !== undefined;
}

/** Where the last table ends, going by the table directory at `start`. */
function endOfTables(view: DataView, start: number): number {
  if (start + 12 > view.byteLength) return start + 12;
  const directoryEnd = start + 12 + 16 * view.getUint16(start + 4);
  let end = directoryEnd;
  for (let entry = start + 12; entry < directoryEnd && directoryEnd <= view.byteLength; entry += 16)
    end = Math.max(end, view.getUint32(entry + 8) + view.getUint32(entry + 12));
  return end;
}

/** What is wrong with a file as a whole, if anything. fontkit reads lazily, and would notice only at some later glyph. */
export function containerFault(bytes: Uint8Array): string | undefined {
  const container = containerOf(bytes);
  if (!container) return bytes.length === 0 ? 'the file is empty' : 'not a TTF, OTF, WOFF or WOFF2 font';
  if (bytes.length < 20) return 'the file is cut off in its header';
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const needed =
    container === 'woff' ? view.getUint32(8) : endOfTables(view, container === 'sfnt' ? 0 : view.getUint32(12));
  if (needed > bytes.length) return `the file is cut off: it needs ${needed} bytes, and it has ${bytes.length}`;
  if (container === 'woff' && view.getUint32(16) > FONT_LIMITS.fileMegabytes * 2 ** 20)
    return `unpacked, it is larger than the limit of ${FONT_LIMITS.fileMegabytes} MB`;
  return undefined;
}
