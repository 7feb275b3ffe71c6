import { inflate } from '#font-platform';
import { checkUnpackedSize, type Tables, tagAt, viewOf } from './tables.ts';

const HEADER_BYTES = 44;
const ENTRY_BYTES = 20;
const ZLIB_HEADER_BYTES = 2;

/** Unpacks a WOFF file, in which each table is compressed by itself. None may outgrow the size that it declares. */
export function unpackWoff(bytes: Uint8Array): Tables {
  const view = viewOf(bytes);
  const entries = Array.from({ length: view.getUint16(12) }, (_, index) => {
    const at = HEADER_BYTES + ENTRY_BYTES * index;
    const [offset, packedLength, length] = [4, 8, 12].map((field) => view.getUint32(at + field));
    return { tag: tagAt(bytes, at), packed: bytes.subarray(offset, offset + packedLength), length };
  });
  checkUnpackedSize(
    entries.reduce((sum, { packed, length }) => sum + Math.max(length, packed.length), 0),
    bytes.length,
  );
  return new Map(
    entries.map(({ tag, packed, length }) => [
      tag,
      packed.length < length ? inflate(packed.subarray(ZLIB_HEADER_BYTES), length) : packed,
    ]),
  );
}
