// A device that shares no code with the link. Each reading is a 32-bit input, and the command is holding register 0.
import type { Registers } from 'blitkit/plant/node';
import { READINGS, type Witness } from './witness.ts';

/** Every read has a reply of one length, so that any could pass for another. */
export const REGISTERS: Registers<Witness['tags']> = {
  a: { input: 0, type: 'uint32' },
  b: { input: 10, type: 'uint32' },
  c: { input: 20, type: 'uint32' },
  d: { input: 30, type: 'uint32', unitId: 2 },
  command: { holding: 0, type: 'uint32' },
};

export const WRITE = 16;
const [READ_HOLDING, READ_INPUT] = [3, 4];

/** How requests and replies are wrapped. A message is a unit, a function code and its data. */
export interface Framing {
  /** The length of the request that these bytes begin, if they tell it yet. */
  lengthOf(bytes: Buffer): number;
  unwrap(frame: Buffer): Buffer;
  wrap(message: Buffer, request: Buffer): Buffer;
  /** How many bytes of a reply the protocol can tell to be wrong. */
  checked(frame: Buffer): number;
}

export const TCP: Framing = {
  lengthOf: (bytes) => (bytes.length < 6 ? Infinity : 6 + bytes.readUInt16BE(4)),
  unwrap: (frame) => frame.subarray(6),
  wrap: (message, request) => Buffer.from([...request.subarray(0, 4), 0, message.length, ...message]),
  // A read's data has no checksum but TCP's own.
  checked: (frame) => (frame[7] === WRITE ? frame.length : 9),
};

export const RTU: Framing = {
  lengthOf: (bytes) => (bytes[1] === WRITE ? 13 : 8),
  unwrap: (frame) => frame.subarray(0, -2),
  wrap(message): Buffer {
    let crc = 0xffff;
    for (const byte of message) {
      crc ^= byte;
      for (let bit = 0; bit < 8; bit++) crc = (crc >> 1) ^ (crc & 1 ? 0xa001 : 0);
    }
    return Buffer.from([...message, crc & 0xff, crc >> 8]);
  },
  checked: (frame) => frame.length,
};

/** Gives the function that acts on a request, and makes its reply. */
export function modbusDevice(witness: Witness): (request: Buffer, late: boolean) => Buffer {
  let command = 0;
  return (request, late) => {
    const [unit, code] = request;
    if (code === WRITE) {
      command = request.readUInt32BE(7);
      witness.arrived(command);
    }
    if (code !== READ_HOLDING && code !== READ_INPUT) return request.subarray(0, 6);
    const reply = Buffer.of(unit, code, 4, 0, 0, 0, 0);
    reply.writeUInt32BE(
      code === READ_HOLDING ? command : witness.measure(READINGS[request.readUInt16BE(2) / 10], !late),
      3,
    );
    return reply;
  };
}
