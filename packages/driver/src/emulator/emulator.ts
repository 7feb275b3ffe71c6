import {
  busMilliseconds,
  COMMAND,
  frameStep,
  HEADER_BYTES,
  pollIsOver,
  pollTimeout,
  READ_DATA_OFFSET,
} from '../bus/framing.ts';
import type { PollStep, Step, Transport } from '../bus/transport.ts';
import type { Clock } from '../clock.ts';
import { ChipRuleError } from '../errors.ts';
import type { Picture } from '../picture.ts';
import { ChipModel } from './chip-model.ts';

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
}

const PAUSE_BETWEEN_POLLS_MICROS = 20;

function swapWordBytes(bytes: Uint8Array): Uint8Array {
  return Uint8Array.from({ length: bytes.length & ~1 }, (_, i) => bytes[i ^ 1]);
}

/** An S1D13781 in software, and the default transport. It sees only SPI bytes, and starts with garbage in memory. */
export class Emulator implements Transport {
  readonly #options: EmulatorOptions;
  readonly #chip: ChipModel;
  #ownMicros = 0;

  constructor(options: EmulatorOptions = {}) {
    this.#options = options;
    this.#chip = new ChipModel({
      micros: () => this.#micros,
      blitMicros: options.blitMicros ?? ((pixels) => pixels / 20),
      doubt: (reason) => this.#doubt(reason),
    });
  }

  /** Video memory, followed by the two look-up tables. */
  get memory(): Uint8Array {
    return this.#chip.memory;
  }

  /** Whether the panel changes by itself, because a PIP effect is running. */
  get animating(): boolean {
    return this.#chip.pipLook.busy;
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
    this.#ownMicros += Math.ceil(Math.max(0, this.#chip.blitEndsAt - this.#micros));
  }

  /** One period of chip select low: takes the bytes sent, and returns the bytes received meanwhile. */
  transfer(sent: Uint8Array): Uint8Array {
    const received = new Uint8Array(sent.length);
    this.advance(busMilliseconds(sent.length, this.#options.spiHz));
    const [command] = sent;
    const address = (sent[1] << 16) | (sent[2] << 8) | sent[3];
    const wide = command === COMMAND.write16 || command === COMMAND.read16;
    const reads = command === COMMAND.read8 || command === COMMAND.read16;
    const dataOffset = reads ? READ_DATA_OFFSET + Number(wide) : HEADER_BYTES;
    if (sent.length > 0 && !reads && !wide && command !== COMMAND.write8)
      this.#doubt(`0x${command.toString(16)} is no SPI command`);
    else if (sent.length <= dataOffset) this.#doubt('a transaction ends before its data');
    else {
      const data = sent.subarray(dataOffset);
      if (wide && address % 2 !== 0) this.#doubt('a 16-bit access at an odd address');
      if (wide && data.length % 2 !== 0) this.#doubt('a 16-bit access ends in half a word');
      const inOrder = wide ? swapWordBytes : (bytes: Uint8Array): Uint8Array => bytes;
      if (reads) received.set(inOrder(this.#chip.read(address, data.length)), dataOffset);
      else this.#chip.write(address, inOrder(data));
    }
    this.#options.onTransaction?.(sent);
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
    const reason = this.#chip.doubtAboutLayers();
    if (reason) this.#doubt(reason);
    return answers;
  }

  async close(): Promise<void> {}

  get #micros(): number {
    return this.#ownMicros + (this.#options.clock?.now() ?? 0) * 1000;
  }

  #poll(step: PollStep): void {
    const deadline = this.#ownMicros + step.timeoutMicros;
    const sent = frameStep(step);
    while (!pollIsOver(step, this.transfer(sent))) {
      if (this.#ownMicros >= deadline) throw pollTimeout(step);
      this.#ownMicros += PAUSE_BETWEEN_POLLS_MICROS;
    }
  }

  #doubt(reason: string): void {
    if (this.#options.strict) throw new ChipRuleError(reason);
    this.#options.onWarning?.(reason);
  }
}
