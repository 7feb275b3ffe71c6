import { Buffer } from 'node:buffer';
import { promisify } from 'node:util';
import { crc32, deflateRaw, inflateRawSync } from 'node:zlib';

// lmdb has no checksums. A record on disk is a CRC-32 of its key and of all that follows, then 1 if the rest is
// deflated or else 0, and then its bytes.

export const CHECKSUM_BYTES = 4;
const WORTH_DEFLATING = 512;
const deflate = promisify(deflateRaw);

const checksumOf = (key: string, record: Buffer): number => crc32(record.subarray(CHECKSUM_BYTES), crc32(key));

export async function packRecord(key: string, bytes: Uint8Array): Promise<Buffer> {
  const deflated = bytes.length >= WORTH_DEFLATING;
  const body = deflated ? await deflate(bytes, { level: 1 }) : bytes;
  const record = Buffer.concat([Buffer.alloc(CHECKSUM_BYTES), Buffer.of(Number(deflated)), body]);
  record.writeUInt32LE(checksumOf(key, record));
  return record;
}

/** `undefined` if it is damaged. */
export function unpackRecord(key: string, record: Buffer): Uint8Array | undefined {
  if (record.length <= CHECKSUM_BYTES || record.readUInt32LE() !== checksumOf(key, record)) return undefined;
  const body = record.subarray(CHECKSUM_BYTES + 1);
  return record[CHECKSUM_BYTES] ? inflateRawSync(body) : body;
}
