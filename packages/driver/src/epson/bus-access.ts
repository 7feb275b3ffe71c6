import { BlitkitError } from '@blitkit/core';
import { badArgument } from '../arguments.ts';
import type { Transport } from '../bus/transport.ts';
import type { Send } from '../chip/chip.ts';
import { REG, REGISTER_BYTES, RESET_MICROS, SOFT_RESET, VIDEO_MEMORY_BYTES } from '../chip/registers.ts';
import { aligned, bits32, countOf, hex, inRange } from './settings/arguments.ts';
import { CallQueue, withoutStatus } from './settings/call-queue.ts';

/** An array or typed array that a read fills. */
export interface WritableNumbers extends ArrayLike<number> {
  [index: number]: number;
}

/** The size of a byte or a word. */
type Unit = 1 | 2;

const LONGEST_DELAY_MILLISECONDS = 86_400_000;
const DELAY_STEP_MICROS = 1_000_000;

const registerIndex = (index: number): number => aligned('regIndex', index, 2, REGISTER_BYTES - 2);
const isReset = (index: number, value: number): boolean => index === REG.RESET && (value & SOFT_RESET) !== 0;

function checkSpan(address: number, count: number, unit: Unit): void {
  aligned('memAddress', address, unit, VIDEO_MEMORY_BYTES - 1);
  if (address + count * unit <= VIDEO_MEMORY_BYTES) return;
  const last = hex(VIDEO_MEMORY_BYTES - 1);
  throw new BlitkitError(`${count * unit} bytes from ${hex(address)} run past the end of video memory at ${last}`);
}

/** The register and memory methods of `S1d13781`. */
export class BusAccess {
  protected readonly queue: CallQueue;

  constructor(transport: Transport) {
    if (typeof transport?.run !== 'function')
      throw badArgument('the argument', 'a transport, such as new Emulator()', transport);
    this.queue = CallQueue.on(transport);
  }

  /** @deprecated Not part of the API. */
  protected get session(): CallQueue {
    return this.queue;
  }

  /** Writes a register, even if it holds that value already. A software reset is followed by its 10 ms wait. */
  async regWrite(regIndex: number, regValue: number): Promise<void> {
    const [index, value] = [registerIndex(regIndex), inRange('regValue', regValue, 0, 0xffff)];
    this.queue.expect(() => [[index, value]]);
    if (isReset(index, value)) this.queue.expectReset();
    await this.queue.inTurn((send) => this.#writeRegister(send, index, value));
  }

  /** Asks the chip for a register's value. */
  async regRead(regIndex: number): Promise<number> {
    const index = registerIndex(regIndex);
    return this.queue.inTurn((send) => this.#readRegister(send, index));
  }

  /** Reads a register, clears some bits, sets some, and writes it back. Gives the value written. */
  async regModify(regIndex: number, clearBits: number, setBits: number): Promise<number> {
    const index = registerIndex(regIndex);
    const [clear, set] = [bits32('clearBits', clearBits), bits32('setBits', setBits)];
    const modified = (value: number): number => ((withoutStatus(index, value) & ~clear) | set) & 0xffff;
    this.queue.expect((read) => [[index, modified(read(index))]]);
    if (isReset(index, set)) this.queue.expectReset();
    return this.queue.inTurn(async (send) => {
      const value = modified(await this.#readRegister(send, index));
      await this.#writeRegister(send, index, value);
      return value;
    });
  }

  /** Sets bits of a register. Gives its new value. */
  regSetBits(regIndex: number, setBits: number): Promise<number> {
    return this.regModify(regIndex, 0, setBits);
  }

  /** Clears bits of a register. Gives its new value. */
  regClearBits(regIndex: number, clearBits: number): Promise<number> {
    return this.regModify(regIndex, clearBits, 0);
  }

  /** Writes a byte of video memory. */
  async memWriteByte(memAddress: number, memValue: number): Promise<void> {
    await this.#writeMemory(memAddress, [inRange('memValue', memValue, 0, 0xff)], 1, 1);
  }

  /** Reads a byte of video memory. */
  async memReadByte(memAddress: number): Promise<number> {
    return (await this.#readMemory(memAddress, 1, undefined, 1))[0];
  }

  /** Writes a 16-bit word at an even address, low byte first. */
  async memWriteWord(memAddress: number, memValue: number): Promise<void> {
    await this.#writeMemory(memAddress, [inRange('memValue', memValue, 0, 0xffff)], 1, 2);
  }

  /** Reads a 16-bit word at an even address. */
  async memReadWord(memAddress: number): Promise<number> {
    return (await this.#readMemory(memAddress, 1, undefined, 2))[0];
  }

  /** Writes `count` bytes, by default all, in one burst. They are copied at the call. `null` writes nothing. */
  memBurstWriteBytes(memAddress: number, memValues: ArrayLike<number> | null, count?: number): Promise<void> {
    return this.#writeMemory(memAddress, memValues, count, 1);
  }

  /** Reads `count` bytes in one burst, and gives them. They also go into `memValues`; `null` there reads nothing. */
  memBurstReadBytes(memAddress: number, count: number): Promise<Uint8Array>;
  memBurstReadBytes(memAddress: number, memValues: WritableNumbers | null, count?: number): Promise<Uint8Array>;
  async memBurstReadBytes(
    memAddress: number,
    target: WritableNumbers | number | null,
    count?: number,
  ): Promise<Uint8Array> {
    return Uint8Array.from(await this.#readMemory(memAddress, target, count, 1));
  }

  /** Writes `count` words, by default all, from an even address. They are copied at the call. `null` writes nothing. */
  memBurstWriteWords(memAddress: number, memValues: ArrayLike<number> | null, count?: number): Promise<void> {
    return this.#writeMemory(memAddress, memValues, count, 2);
  }

  /** Reads `count` words from an even address, and gives them. They also go into `memValues`; `null` there reads nothing. */
  memBurstReadWords(memAddress: number, count: number): Promise<Uint16Array>;
  memBurstReadWords(memAddress: number, memValues: WritableNumbers | null, count?: number): Promise<Uint16Array>;
  memBurstReadWords(memAddress: number, target: WritableNumbers | number | null, count?: number): Promise<Uint16Array> {
    return this.#readMemory(memAddress, target, count, 2);
  }

  /** Arduino's `delay`: a pause between the calls before it and those after. On the emulator it takes no real time. */
  async delay(milliseconds: number): Promise<void> {
    inRange('milliseconds', milliseconds, 0, LONGEST_DELAY_MILLISECONDS);
    await this.queue.inTurn(async (send) => {
      for (let left = Math.round(milliseconds * 1000); left > 0; left -= DELAY_STEP_MICROS)
        await send((batch) => batch.delay(Math.min(left, DELAY_STEP_MICROS)));
    });
  }

  /** Finishes the calls made so far and closes the transport. The chip goes on showing its picture. */
  close(): Promise<void> {
    return this.queue.inTurn(() => this.queue.chip.transport.close());
  }

  async #readRegister(send: Send, index: number): Promise<number> {
    const [[low, high]] = await send((batch) => void batch.readRegisters(index));
    return low | (high << 8);
  }

  async #writeRegister(send: Send, index: number, value: number): Promise<void> {
    await send((batch) => {
      batch.writeRegister(index, value);
      if (isReset(index, value)) batch.delay(RESET_MICROS);
    });
  }

  async #writeMemory(
    address: number,
    values: ArrayLike<number> | null,
    count: number | undefined,
    unit: Unit,
  ): Promise<void> {
    if (values === null) return;
    const length = countOf('count', count ?? values?.length, values);
    if (length === 0) return;
    checkSpan(address, length, unit);
    const data = new Uint8Array(length * unit);
    for (let i = 0; i < data.length; i++) data[i] = unit === 1 ? values[i] : values[i >> 1] >> (8 * (i & 1));
    await this.queue.withMemory((send) => send((batch) => batch.writeMemory(address, data)));
  }

  async #readMemory(
    address: number,
    target: WritableNumbers | number | null,
    count: number | undefined,
    unit: Unit,
  ): Promise<Uint16Array> {
    if (target === null) return new Uint16Array();
    const length =
      typeof target === 'number'
        ? inRange('count', target, 0, VIDEO_MEMORY_BYTES)
        : countOf('count', count ?? target?.length, target);
    if (length === 0) return new Uint16Array();
    checkSpan(address, length, unit);
    const values = new Uint16Array(length);
    await this.queue.withMemory(async (send) => {
      const [data] = await send((batch) => void batch.readMemory(address, length * unit));
      for (let i = 0; i < length; i++) values[i] = unit === 1 ? data[i] : data[2 * i] | (data[2 * i + 1] << 8);
      if (typeof target === 'object') for (let i = 0; i < length; i++) target[i] = values[i];
    });
    return values;
  }
}
