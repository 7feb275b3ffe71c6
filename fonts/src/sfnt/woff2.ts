// fontkit reads WOFF2 too, but with no bound on its size, and it keeps the tables from the shaper.
import { brotliDecompress } from '#font-platform';
import { ByteReader } from './byte-reader.ts';
import { checkUnpackedSize, type Tables, tagAt, UnusableFont, viewOf } from './tables.ts';
import { rebuildGlyphs } from './woff2-glyphs.ts';

/** The tags that the directory gives by number, four characters each. */
const KNOWN_TAGS =
  'cmapheadhheahmtxmaxpnameOS/2postcvt fpgmglyflocaprepCFF VORGEBDTEBLCgasphdmxkernLTSHPCLTVDMXvheavmtxBASEGDEFGPOS' +
  'GSUBEBSCJSTFMATHCBDTCBLCCOLRCPALSVG sbixacntavarbdatblocbslncvarfdscfeatfmtxfvargvarhstyjustlcarmortmorxopbdprop' +
  'trakZapfSilfGlatGlocFeatSill';
const OTHER_TAG = 63;
const HEADER_BYTES = 48;

function readBase128(reader: ByteReader): number {
  let value = 0;
  for (let count = 0; count < 5; count++) {
    const byte = reader.uint8();
    value = value * 128 + (byte & 127);
    if (byte < 128) return value;
  }
  throw new Error('a length has over five bytes');
}

function readEntry(reader: ByteReader): { tag: string; length: number; transformed: boolean } {
  const flags = reader.uint8();
  const number = flags & 63;
  const tag = number === OTHER_TAG ? tagAt(reader.bytes(4), 0) : KNOWN_TAGS.slice(4 * number, 4 * number + 4);
  const transformed = (flags >> 6 === 0) === (tag === 'glyf' || tag === 'loca');
  const plainLength = readBase128(reader);
  return { tag, transformed, length: transformed ? readBase128(reader) : plainLength };
}

/** The transformed table may leave out left side bearings, which then equal the glyphs' left edges. */
function rebuildMetrics(table: Uint8Array, advanceCount: number, leftEdges: Int16Array): Uint8Array {
  const reader = new ByteReader(table);
  const leftOut = reader.uint8();
  const metrics = new Uint8Array(2 * (advanceCount + leftEdges.length));
  const view = viewOf(metrics);
  for (let id = 0; id < advanceCount; id++) view.setUint16(4 * id, reader.uint16());
  leftEdges.forEach((edge, id) => {
    const [flag, at] = id < advanceCount ? [1, 4 * id + 2] : [2, 2 * (advanceCount + id)];
    view.setInt16(at, leftOut & flag ? edge : reader.int16());
  });
  return metrics;
}

/** Unpacks a WOFF2 file: one Brotli stream of all tables, some of them rearranged to pack better. */
export function unpackWoff2(bytes: Uint8Array): Tables {
  if (tagAt(bytes, 4) === 'ttcf') throw new UnusableFont('a WOFF2 collection cannot be read; use its .ttc form');
  const header = viewOf(bytes);
  const reader = new ByteReader(bytes);
  reader.at = HEADER_BYTES;
  const entries = Array.from({ length: header.getUint16(12) }, () => readEntry(reader));
  const size = entries.reduce((sum, { length }) => sum + length, 0);
  checkUnpackedSize(size, bytes.length);
  const stream = new ByteReader(brotliDecompress(reader.bytes(header.getUint32(20)), size));
  const tables: Tables = new Map(entries.map(({ tag, length }) => [tag, stream.bytes(length)]));

  const table = (tag: string): Uint8Array => tables.get(tag) ?? new Uint8Array(0);
  const isTransformed = (wanted: string): boolean =>
    entries.some(({ tag, transformed }) => transformed && tag === wanted);
  if (!isTransformed('glyf')) return tables;
  const { glyf, loca, leftEdges } = rebuildGlyphs(table('glyf'), (length) => checkUnpackedSize(length, bytes.length));
  tables.set('glyf', glyf).set('loca', loca);
  // indexToLocFormat: the offsets are 32 bits wide.
  viewOf(table('head')).setInt16(50, 1);
  if (isTransformed('hmtx'))
    tables.set('hmtx', rebuildMetrics(table('hmtx'), viewOf(table('hhea')).getUint16(34), leftEdges));
  return tables;
}
