import type { EventEmitter } from 'node:events';
import { holdsBits, type Point, type Span } from './registers.ts';

/** modbus-serial's client. */
export type Client = import('modbus-serial/ModbusRTU.js').ModbusRTU;

interface Library {
  new (port: unknown): Client;
  TcpPort: new (options: object) => EventEmitter;
}

/** Only an app that connects pays for loading it. */
export async function loadLibrary(): Promise<Library> {
  return (await import('modbus-serial')).default as unknown as Library;
}

/** The device's code, if this failure is its answer. */
export function exceptionOf(error: unknown): number | undefined {
  return (error as { modbusCode?: number } | undefined)?.modbusCode;
}

type Reply = Readonly<Record<string, unknown>>;

function ask(send: (done: (error: unknown, reply: object) => void) => void): Promise<Reply> {
  return new Promise((resolve, reject) => send((error, reply) => (error ? reject(error) : resolve(reply as Reply))));
}

const READS = { coil: 'writeFC1', discrete: 'writeFC2', holding: 'writeFC3', input: 'writeFC4' } as const;

export async function readWords(client: Client, { unitId, table, address, count }: Span): Promise<number[]> {
  const data = (await ask((done) => client[READS[table]](unitId, address, count, done))).data as (number | boolean)[];
  if (data.length !== (holdsBits(table) ? 8 * Math.ceil(count / 8) : count))
    throw new Error('the reply has the wrong length');
  return data.map(Number);
}

/** Resolves if the device's reply repeats the request. With `multiple`, it uses functions 15 and 16 even for one value. */
export async function writeWords(client: Client, point: Point, words: number[], multiple: boolean): Promise<void> {
  const { unitId, table, address, bit, order } = point;
  const [value] = words;
  const confirm = async (expected: Reply, send: Parameters<typeof ask>[0]): Promise<void> => {
    const reply = await ask(send);
    if (Object.entries({ address, ...expected }).some(([field, sent]) => reply[field] !== sent))
      throw new Error('the reply does not match the write');
  };
  if (bit !== undefined) {
    // Reading the register and writing it back would undo what the controller has done to its other bits meanwhile.
    const andMask = 0xffff ^ (1 << (order === 'BA' ? bit ^ 8 : bit));
    return confirm({ andMask, orMask: value }, (done) => client.writeFC22(unitId, address, andMask, value, done));
  }
  const state = value !== 0;
  if (table === 'coil')
    return multiple
      ? confirm({ length: 1 }, (done) => client.writeFC15(unitId, address, [state], done))
      : confirm({ state }, (done) => client.writeFC5(unitId, address, state, done));
  return multiple || words.length > 1
    ? confirm({ length: words.length }, (done) => client.writeFC16(unitId, address, words, done))
    : confirm({ value }, (done) => client.writeFC6(unitId, address, value, done));
}
