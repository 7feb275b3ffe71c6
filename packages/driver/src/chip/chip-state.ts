import { EVERYWHERE, type Span } from './blit.ts';
import { EffectState } from './effect-state.ts';
import { isBlitAddressRegister, REG, REGISTER_BYTES, SOFT_RESET } from './registers.ts';

const UNKNOWN = -1;

// Commands and status never hold a value, and nothing shows that a blit leaves its addresses as they were.
const isVolatile = (index: number): boolean =>
  index === REG.RESET || index === REG.BLIT_CONTROL || index === REG.BLIT_STATUS || isBlitAddressRegister(index);

/** What the host knows of the chip without asking it. */
export class ChipState {
  readonly #values = new Int32Array(REGISTER_BYTES / 2).fill(UNKNOWN);
  /** The memory that a blit may still be using; empty once the blitter has been read as idle. */
  runningBlit: readonly Span[] = [];
  effect = new EffectState();
  /** Whether a register's high byte survives a write of its low byte alone. Start-up tries it. */
  keepsHighByte = true;
  /** How many status reads after a blit's start may still show idle. Start-up tries it. */
  earlyStatusReads = 0;

  /** The value last written to a register, if that is known. */
  register(index: number): number | undefined {
    const value = this.#values[index >> 1];
    return value === UNKNOWN ? undefined : value;
  }

  /** Notes that a register holds a value, or with `undefined` that its value is not known. */
  remember(index: number, value: number | undefined): void {
    if (index === REG.RESET && (value ?? 0) & SOFT_RESET) {
      this.#values.fill(UNKNOWN);
      this.runningBlit = [];
      this.effect = new EffectState();
    } else if (!isVolatile(index)) this.#values[index >> 1] = value ?? UNKNOWN;
  }

  /** Notes that a blit of unknown extent may be running. */
  assumeBusy(): void {
    this.runningBlit = EVERYWHERE;
  }

  /** Drops all knowledge, as after a bus error. */
  forget(): void {
    this.#values.fill(UNKNOWN);
    this.assumeBusy();
  }
}
