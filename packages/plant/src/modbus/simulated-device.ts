import { Buffer } from 'node:buffer';
import { clamp } from '@blitkit/core';
import type { SimulatedMachine } from '../simulation/simulated-machine.ts';
import { MOST_REGISTERS } from './blocks.ts';
import { decode, encode, rangeOf } from './encoding.ts';
import { endOf, holdsBits, type Point, type Span, type Table } from './registers.ts';
import { EXCEPTION } from './rtu-frames.ts';

class Refusal extends Error {
  readonly code: number;

  constructor(code: number) {
    super(`Modbus exception ${code}`);
    this.code = code;
  }
}

const [BAD_FUNCTION, BAD_ADDRESS, BAD_VALUE, DEVICE_FAILURE] = [1, 2, 3, 4];
const TABLE_OF_FUNCTION: Readonly<Record<number, Table>> = {
  1: 'coil',
  2: 'discrete',
  3: 'holding',
  4: 'input',
  5: 'coil',
  6: 'holding',
  15: 'coil',
  16: 'holding',
  22: 'holding',
};

/** Answers Modbus requests from a simulation's values. Addresses that are not in the register list do not exist. */
export class SimulatedDevice {
  readonly #machine: SimulatedMachine;
  readonly #points: readonly Point[];

  constructor(machine: SimulatedMachine, points: readonly Point[]) {
    this.#machine = machine;
    this.#points = points;
  }

  /** From a request's function code and data to its reply's. */
  answer(unitId: number, request: Buffer): Buffer {
    try {
      return this.#perform(unitId, request);
    } catch (error) {
      // Anything else is a request that is too short, or the model's refusal.
      return Buffer.of(request[0] | EXCEPTION, error instanceof Refusal ? error.code : BAD_VALUE);
    }
  }

  #perform(unitId: number, request: Buffer): Buffer {
    const [code] = request;
    const table = TABLE_OF_FUNCTION[code];
    if (!table) throw new Refusal(BAD_FUNCTION);
    const [address, field] = [request.readUInt16BE(1), request.readUInt16BE(3)];
    const span = { unitId, table, address, count: [5, 6, 22].includes(code) ? 1 : field };
    if (span.count < 1 || span.count > MOST_REGISTERS * (holdsBits(table) ? 16 : 1)) throw new Refusal(BAD_VALUE);
    if (code <= 4) {
      const data = Buffer.alloc(holdsBits(table) ? Math.ceil(field / 8) : 2 * field);
      for (const [index, word] of this.#read(span).entries())
        if (holdsBits(table)) data[index >> 3] |= word << (index & 7);
        else data.writeUInt16BE(word, 2 * index);
      return Buffer.concat([Buffer.of(code, data.length), data]);
    }
    const wordAt = (_: unknown, index: number): number => {
      if (code === 15) return (request.readUInt8(6 + (index >> 3)) >> (index & 7)) & 1;
      return code === 16 ? request.readUInt16BE(6 + 2 * index) : field;
    };
    if (code === 22) this.#write(span, [request.readUInt16BE(5)], field);
    else this.#write(span, Array.from({ length: span.count }, wordAt), 0);
    return request.subarray(0, code === 22 ? 7 : 5);
  }

  #pointsIn(span: Span): Point[] {
    const points = this.#points.filter(
      (point) =>
        point.unitId === span.unitId &&
        point.table === span.table &&
        point.address >= span.address &&
        endOf(point) <= endOf(span),
    );
    let reached = span.address;
    for (const point of points) if (point.address <= reached) reached = endOf(point);
    if (reached < endOf(span)) throw new Refusal(BAD_ADDRESS);
    return points;
  }

  #read(span: Span): number[] {
    const words = new Array<number>(span.count).fill(0);
    for (const point of this.#pointsIn(span)) {
      const { type, key, address } = point;
      const value = this.#machine.values[key];
      if (value === undefined || Number.isNaN(value)) throw new Refusal(DEVICE_FAILURE);
      const held = type === 'boolean' || type === 'string' ? value : clamp(Number(value), ...rangeOf(type, point));
      for (const [index, word] of encode(point, held).entries()) words[address - span.address + index] |= word;
    }
    return words;
  }

  /** The bits of `kept` stay as they are. */
  #write(span: Span, words: readonly number[], kept: number): void {
    const merged = kept === 0 ? words : [(this.#read(span)[0] & kept) | (words[0] & ~kept)];
    const touched = (point: Point): boolean => point.bit === undefined || (encode(point, true)[0] & kept) === 0;
    const points = this.#pointsIn(span).filter((point) => point.tag.writable && touched(point));
    if (points.length === 0) throw new Refusal(BAD_ADDRESS);
    const values = points.map((point) => decode(point, merged, point.address - span.address));
    if (points.some(({ tag }, index) => tag.misfit(values[index]))) throw new Refusal(BAD_VALUE);
    for (const [index, { key }] of points.entries()) this.#machine.write(key, values[index]);
  }
}
