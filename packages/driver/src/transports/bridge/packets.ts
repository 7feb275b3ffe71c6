import { crc32 } from 'node:zlib';

/** The protocol that this host speaks; see docs/bridge-protocol.md. */
export const PROTOCOL_VERSION = 1;
export const PACKET = { hello: 0x01, run: 0x02, store: 0x06, credit: 0x83, busy: 0x84, damaged: 0x85 };
export const STATUS = { done: 0, pollTimedOut: 1, malformed: 2, noSession: 3, hostWasSilent: 4 };

const CHECKSUM_BYTES = 4;
const LONGEST_BLOCK = 0xff;
const LONGEST_FRAME = 70_000;

/** A packet as it goes on the line: with its CRC-32, freed of zeros by COBS, and between two zeros. */
export function encodePacket(packet: Uint8Array): Buffer {
  const plain = Buffer.concat([packet], packet.length + CHECKSUM_BYTES);
  plain.writeUInt32LE(crc32(packet), packet.length);
  const line = Buffer.alloc(plain.length + Math.ceil(plain.length / (LONGEST_BLOCK - 1)) + 4);
  let block = 1;
  let at = 2;
  for (const byte of plain) {
    if (byte !== 0) line[at++] = byte;
    if (byte !== 0 && at - block < LONGEST_BLOCK) continue;
    line[block] = at - block;
    block = at++;
  }
  line[block] = at - block;
  return line.subarray(0, at + 1);
}

function decodeFrame(frame: readonly number[]): Buffer | undefined {
  const plain = Buffer.alloc(frame.length);
  let length = 0;
  for (let block = 0; block < frame.length; block += frame[block]) {
    const end = block + frame[block];
    if (end > frame.length) return undefined;
    for (let at = block + 1; at < end; at++) plain[length++] = frame[at];
    if (frame[block] < LONGEST_BLOCK && end < frame.length) length++;
  }
  if (length <= CHECKSUM_BYTES) return undefined;
  const packet = plain.subarray(0, length - CHECKSUM_BYTES);
  return crc32(packet) === plain.readUInt32LE(packet.length) ? packet : undefined;
}

/** Finds packets in a stream of bytes. */
export class PacketReader {
  #frame: number[] = [];

  /** The packets that these bytes complete. A damaged one is given as its length on the line. */
  *read(bytes: Uint8Array): Generator<Buffer | number> {
    for (const byte of bytes) {
      if (byte !== 0) {
        if (this.#frame.length < LONGEST_FRAME) this.#frame.push(byte);
      } else if (this.#frame.length > 0) {
        const frame = this.#frame;
        this.#frame = [];
        yield decodeFrame(frame) ?? frame.length;
      }
    }
  }
}
