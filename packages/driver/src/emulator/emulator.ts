import type { Clock } from '@blitkit/core';
import { BlitkitError, messageOf } from '@blitkit/core';
import { BusError, ChipRuleError } from '../bus/errors.ts';
import {
  busMilliseconds,
  COMMAND,
  frameStep,
  HEADER_BYTES,
  PollTimeoutError,
  pollIsOver,
  READ_DATA_OFFSET,
} from '../bus/framing.ts';
import type { PollStep, SpiClocks, Step, Transport } from '../bus/transport.ts';
import { REG, VIDEO_MEMORY_BYTES } from '../chip/registers.ts';
import type { Picture } from '../picture.ts';
import { ChipModel } from './chip-model.ts';
import { type EmulatorFaults, type EmulatorModel, oneBitLate, withWrongBits } from './faults.ts';

/** How an emulator behaves. */
export interface EmulatorOptions {
  /** Throw a `ChipRuleError` on traffic that a real chip is not known to accept. Default false. */
  readonly strict?: boolean;
  /** Told of such traffic when not strict. */
  readonly onWarning?: (message: string) => void;
  /** Time on this clock passes for the chip too. Without one, only traffic and `advance` move it. */
  readonly clock?: Clock;
  /** The SPI clock, which sets how long traffic takes. Default 20 MHz. */
  readonly spiHz?: number;
  /** How long a blit keeps the blitter busy. The real speed is unknown; the default is 20 pixels a microsecond. */
  readonly blitMicros?: (pixels: number) => number;
  /** Called after each transaction, with the bytes that were sent. */
  readonly onTransaction?: (sent: Uint8Array) => void;
  /** Default `s1d13781`. */
  readonly model?: EmulatorModel;
  /** What is wrong from the start. */
  readonly faults?: EmulatorFaults;
}

const DEFAULT_SPI_HZ = 20_000_000;
const READ_BIT = COMMAND.read8 ^ COMMAND.write8;
const PAUSE_BETWEEN_POLLS_MICROS = 20;

function swapWordBytes(bytes: Uint8Array): Uint8Array {
  return Uint8Array.from({ length: bytes.length & ~1 }, (_, i) => bytes[i ^ 1]);
}

/** An S1D13781 in software, and the default transport. It sees only SPI bytes, and starts with garbage in memory. */
export class Emulator implements Transport {
  /** What is wrong now. Change it at any time. */
  faults: EmulatorFaults;
  clocks: SpiClocks;
  readonly #options: EmulatorOptions;
  readonly #chip: ChipModel;
  #ownMicros = 0;

  constructor(options: EmulatorOptions = {}) {
    this.#options = options;
    const { spiHz = DEFAULT_SPI_HZ } = options;
    this.clocks = { writeHz: spiHz, readHz: spiHz };
    this.faults = { ...options.faults };
    this.#chip = new ChipModel({
      hasBlitter: options.model !== 's1d13l01',
      faults: () => this.faults,
      micros: () => this.#micros,
      blitMicros: options.blitMicros ?? ((pixels) => pixels / 20),
      violation: (reason) => this.#violation(reason),
    });
  }

  /** Video memory, followed by the two look-up tables. */
  get memory(): Uint8Array {
    return this.#chip.memory;
  }

  /** Whether the panel changes by itself, because a PIP effect is running. */
  get animating(): boolean {
    return this.#chip.pipAppearance.busy;
  }

  /** The chip's own time in milliseconds: its clock's, plus what traffic and `advance` have added. */
  get time(): number {
    return this.#micros / 1000;
  }

  /** A register's value, without traffic. */
  register(index: number): number {
    return this.#chip.register(index);
  }

  /** What the panel shows now, in the panel's own orientation. */
  picture(): Picture {
    return this.#chip.picture();
  }

  /** Lets time pass for the chip. */
  advance(milliseconds: number): void {
    this.#ownMicros += milliseconds * 1000;
  }

  /** Lets time pass until the running blit, if any, has ended. */
  finishBlit(): void {
    const left = this.#chip.blitEndsAt - this.#micros;
    if (left > 0 && Number.isFinite(left)) this.#ownMicros += Math.ceil(left);
  }

  /** Resets the chip behind the host's back, as noise or a dip in the supply does. */
  glitch({ scrambleMemory = false }: { readonly scrambleMemory?: boolean } = {}): void {
    this.#chip.reset();
    this.#chip.disturbed.add(REG.RESET);
    if (scrambleMemory) this.#chip.scrambleMemory(Math.floor(this.#micros));
  }

  /** Changes a register behind the host's back. */
  corruptRegister(index: number, value: number): void {
    this.#chip.registers.bytes.set([value, value >> 8], index);
    this.#chip.disturbed.add(index);
  }

  /** One period of chip select low: takes the bytes sent, and returns the bytes received meanwhile. */
  transfer(
    sent: Uint8Array,
    spiHz: number = sent[0] & READ_BIT ? this.clocks.readHz : this.clocks.writeHz,
  ): Uint8Array {
    this.#failIfDue();
    this.advance(busMilliseconds(sent.length, spiHz));
    const received = new Uint8Array(sent.length);
    if (this.#options.model !== 'missing') this.#answer(sent, received, spiHz);
    try {
      this.#options.onTransaction?.(sent);
    } catch (error) {
      // Any other kind of error would pass for a bus failure, and a display would quietly try again.
      throw error instanceof BlitkitError ? error : new BlitkitError(messageOf(error), { cause: error });
    }
    return received;
  }

  async run(steps: readonly Step[]): Promise<Uint8Array[]> {
    const answers: Uint8Array[] = [];
    for (const step of steps) {
      if (step.kind === 'delay') this.#ownMicros += step.micros;
      else if (step.kind === 'poll') this.#poll(step);
      else {
        const received = this.transfer(frameStep(step));
        if (step.kind === 'read') answers.push(received.subarray(READ_DATA_OFFSET));
      }
    }
    const reason = this.#chip.layerViolation();
    if (reason) this.#violation(reason);
    return answers;
  }

  async close(): Promise<void> {}

  get #micros(): number {
    return this.#ownMicros + (this.#options.clock?.now() ?? 0) * 1000;
  }

  #answer(sent: Uint8Array, received: Uint8Array, spiHz: number): void {
    const [command] = sent;
    const address = (sent[1] << 16) | (sent[2] << 8) | sent[3];
    const wide = command === COMMAND.write16 || command === COMMAND.read16;
    const reads = command === COMMAND.read8 || command === COMMAND.read16;
    const dataOffset = reads ? READ_DATA_OFFSET + Number(wide) : HEADER_BYTES;
    if (sent.length > 0 && !reads && !wide && command !== COMMAND.write8)
      this.#violation(`0x${command.toString(16)} is no SPI command`);
    else if (sent.length <= dataOffset) this.#violation('a transaction ends before its data');
    else {
      const data = sent.subarray(dataOffset);
      if (wide && address % 2 !== 0) this.#violation('a 16-bit access at an odd address');
      if (wide && data.length % 2 !== 0) this.#violation('a 16-bit access ends in half a word');
      const inOrder = wide ? swapWordBytes : (bytes: Uint8Array): Uint8Array => bytes;
      const { fastestReadHz = spiHz, fastestWriteHz = spiHz } = this.faults;
      if (reads) {
        const answer = inOrder(this.#chip.read(address, data.length));
        received.set(spiHz > fastestReadHz ? oneBitLate(answer) : answer, dataOffset);
      } else {
        const rings = spiHz > fastestWriteHz && address < VIDEO_MEMORY_BYTES;
        this.#chip.write(address, inOrder(rings ? withWrongBits(data) : data));
      }
    }
  }

  #failIfDue(): void {
    const { unplugged, failAfter } = this.faults;
    if (unplugged) throw new BusError('the emulated bus is unplugged');
    if (failAfter === undefined) return;
    this.faults.failAfter = failAfter > 0 ? failAfter - 1 : undefined;
    if (failAfter <= 0) throw new BusError('the emulated bus failed');
  }

  #poll(step: PollStep): void {
    const deadline = this.#ownMicros + step.timeoutMicros;
    const sent = frameStep(step);
    for (let polls = 1; !pollIsOver(step, this.transfer(sent)); polls++) {
      if (this.#ownMicros >= deadline) throw new PollTimeoutError(step);
      // Ever longer pauses, so that a time-out costs hundreds of reads rather than tens of thousands.
      this.#ownMicros += PAUSE_BETWEEN_POLLS_MICROS * Math.ceil(polls / 10);
    }
  }

  #violation(reason: string): void {
    if (this.#chip.disturbed.size > 0) return;
    if (this.#options.strict) throw new ChipRuleError(reason);
    this.#options.onWarning?.(reason);
  }
}
