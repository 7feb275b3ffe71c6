import type { RegisterSink } from './blit.ts';
import type { ChipState } from './chip-state.ts';
import { REG, REGISTER_BYTES } from './registers.ts';

// A burst is always ended before another batch can begin one.
const bytes: Uint8Array = new Uint8Array(REGISTER_BYTES);

/** Joins register values into as few bytes as it can, and leaves out those that the chip holds already. */
export class RegisterBursts implements RegisterSink {
  readonly #state: ChipState;
  readonly #longestFiller: number;
  readonly #write: (index: number, data: Uint8Array) => void;
  #start = 0;
  #length = 0;
  #needsLastByte = false;

  constructor(state: ChipState, longestFiller: number, write: (index: number, data: Uint8Array) => void) {
    this.#state = state;
    this.#longestFiller = longestFiller;
    this.#write = write;
  }

  set(index: number, wanted: number, lowByteOnly = false): void {
    const known = this.#state.register(index);
    const value = valueToWrite(known, wanted, lowByteOnly);
    if (known === value) return;
    if (this.#length > 0 && !this.#fillGapTo(index)) this.end();
    if (this.#length === 0) this.#start = index;
    bytes[this.#length++] = value;
    bytes[this.#length++] = value >> 8;
    this.#needsLastByte = known === undefined ? !lowByteOnly : known >> 8 !== value >> 8;
    this.#state.remember(index, value);
  }

  /** Writes what has been gathered. */
  end(): void {
    if (this.#length === 0) return;
    const data = new Uint8Array(this.#length - Number(!this.#needsLastByte && this.#state.keepsHighByte));
    for (let i = 0; i < data.length; i++) data[i] = bytes[i];
    this.#length = 0;
    this.#write(this.#start, data);
  }

  /** Carries a burst across registers that need no change, if that is cheaper than a new transaction and does no harm. */
  #fillGapTo(next: number): boolean {
    const from = this.#start + this.#length;
    if (next - from > this.#longestFiller) return false;
    let length = this.#length;
    for (let index = from; index < next; index += 2) {
      // Status is read-only, and every blit writes anew the addresses that it uses.
      const harmless = index === REG.BLIT_STATUS || index === REG.BLIT_SOURCE_LOW || index === REG.BLIT_SOURCE_HIGH;
      // Writing the effect again might restart a fade.
      const value = harmless ? 0 : index === REG.PIP_EFFECT ? undefined : this.#state.register(index);
      if (value === undefined) return false;
      bytes[length++] = value;
      bytes[length++] = value >> 8;
    }
    this.#length = length;
    return true;
  }
}

/** What a register is to hold. With `lowByteOnly` it keeps its high byte. */
export function valueToWrite(known: number | undefined, wanted: number, lowByteOnly = false): number {
  return lowByteOnly ? (wanted & 0xff) | ((known ?? 0) & 0xff00) : wanted;
}
