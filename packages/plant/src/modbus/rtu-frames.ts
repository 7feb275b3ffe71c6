import { Buffer } from 'node:buffer';

export const ECHO = 8;
export const EXCEPTION = 0x80;
/** A unit, a function, an exception's code and a CRC. */
export const REFUSAL_LENGTH = 5;

function crcOf(bytes: Uint8Array): number {
  let crc = 0xffff;
  for (const byte of bytes) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? (crc >> 1) ^ 0xa001 : crc >> 1;
  }
  return crc;
}

export function withCrc(bytes: Uint8Array): Buffer {
  const crc = crcOf(bytes);
  return Buffer.from([...bytes, crc & 0xff, crc >> 8]);
}

function replyLength(request: Buffer): number {
  const code = request[1];
  if (code <= 2) return 5 + Math.ceil(request.readUInt16BE(4) / 8);
  if (code <= 4) return 5 + 2 * request.readUInt16BE(4);
  return code === 22 ? 10 : 8;
}

/** The first whole, undamaged frame among some bytes that could answer a request. Noise and others' replies are passed over. */
export function findReply(request: Buffer, received: Buffer): Buffer | undefined {
  const [unitId, code] = request;
  for (let at = received.indexOf(unitId); at >= 0; at = received.indexOf(unitId, at + 1)) {
    const refused = received[at + 1] === (code | EXCEPTION);
    if (!refused && received[at + 1] !== code) continue;
    const length = refused ? REFUSAL_LENGTH : replyLength(request);
    // What follows the start of an unfinished frame is its data, whatever it looks like.
    if (at + length > received.length) return undefined;
    const frame = received.subarray(at, at + length);
    if (crcOf(frame) === 0 && (code !== ECHO || refused || frame.equals(request))) return frame;
  }
  return undefined;
}
