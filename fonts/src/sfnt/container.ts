import { checkUnpackedSize, joinTables, tagAt, UnusableFont, viewOf } from './tables.ts';
import { unpackWoff } from './woff.ts';
import { unpackWoff2 } from './woff2.ts';

const SIGNATURES: Readonly<Partial<Record<string, 'sfnt' | 'collection' | 'woff' | 'woff2'>>> = {
  '\0\x01\0\0': 'sfnt',
  true: 'sfnt',
  OTTO: 'sfnt',
  ttcf: 'collection',
  wOFF: 'woff',
  wOF2: 'woff2',
};

const MOST_FACES = 1024;

/** Whether a file starts as TTF, OTF, TTC, WOFF and WOFF2 files do. */
export function isOutlineFont(bytes: Uint8Array): boolean {
  return SIGNATURES[tagAt(bytes, 0)] !== undefined;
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

function endOfCollection(view: DataView): number {
  const headerEnd = 12 + 4 * view.getUint32(8);
  if (headerEnd > view.byteLength) return headerEnd;
  if (view.getUint32(8) > MOST_FACES) throw new UnusableFont(`it has over the limit of ${MOST_FACES} faces`);
  let end = headerEnd;
  for (let entry = 12; entry < headerEnd; entry += 4) end = Math.max(end, endOfTables(view, view.getUint32(entry)));
  return end;
}

/**
 * Gives a font file as a plain TTF, OTF or TTC, and throws if it is wrong as a whole. fontkit reads lazily, and would
 * notice only at some later glyph.
 */
export function unpackFontFile(bytes: Uint8Array): Uint8Array {
  const container = SIGNATURES[tagAt(bytes, 0)];
  if (!container)
    throw new UnusableFont(bytes.length === 0 ? 'the file is empty' : 'not a TTF, OTF, WOFF or WOFF2 font');
  if (bytes.length < 20) throw new UnusableFont('the file is cut off in its header');
  const view = viewOf(bytes);
  const needed =
    container === 'sfnt'
      ? endOfTables(view, 0)
      : container === 'collection'
        ? endOfCollection(view)
        : view.getUint32(8);
  if (needed > bytes.length)
    throw new UnusableFont(`the file is cut off: it needs ${needed} bytes, and it has ${bytes.length}`);
  if (container === 'sfnt' || container === 'collection') return bytes;
  checkUnpackedSize(view.getUint32(16), Infinity);
  return joinTables(container === 'woff' ? unpackWoff(bytes) : unpackWoff2(bytes));
}
