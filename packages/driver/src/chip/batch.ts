import { HEADER_BYTES } from '../bus/framing.ts';
import type { Step } from '../bus/transport.ts';
import { type Blit, blitSpans, type RegisterValue, type Span, setBlitRegisters, spansOverlap } from './blit.ts';
import type { ChipState } from './chip-state.ts';
import { RegisterBursts, valueToWrite } from './register-bursts.ts';
import { BLIT, isBlitterRegister, LUT_ADDRESS, PIP_BUSY, REG, REGISTER_BASE } from './registers.ts';

// The blitter's speed is unknown. At a pixel a microsecond, the largest blit would take 0.4 s.
const BLITTER_TIMEOUT_MICROS = 500_000;
const START_BLIT = Uint8Array.of(BLIT.start);
const START_BLIT_WHOLE = Uint8Array.of(BLIT.start, 0);

/**
 * Collects the steps of one round trip. It leaves out register writes that change nothing, joins neighbouring ones,
 * and waits for the blitter and for PIP effects wherever the chip requires it.
 */
export class Batch {
  readonly steps: Step[] = [];
  /** What the host will know of the chip once these steps have run. */
  readonly state: ChipState;
  readonly #bursts: RegisterBursts;
  #reads = 0;

  constructor(state: ChipState, transactionCharge = 0) {
    this.state = state;
    this.#bursts = new RegisterBursts(state, HEADER_BYTES + transactionCharge, (index, data) => {
      if (isBlitterRegister(index) || index === REG.POWER) this.waitForBlitter();
      this.#write(REGISTER_BASE + index, data);
    });
  }

  /** Writes a register, whatever it is thought to hold. */
  writeRegister(index: number, value: number): void {
    const resets = index === REG.RESET || (index === REG.BLIT_CONTROL && value & BLIT.reset);
    if (!resets && (isBlitterRegister(index) || index === REG.POWER)) this.waitForBlitter();
    if (index === REG.PIP_EFFECT) this.#chooseEffect(value);
    this.#write(REGISTER_BASE + index, Uint8Array.of(value, value >> 8));
    this.state.remember(index, value);
    if (index !== REG.BLIT_CONTROL) return;
    if (resets) for (let at = REG.BLIT_FORMAT; isBlitterRegister(at); at += 2) this.state.remember(at, undefined);
    if (value & BLIT.start) this.state.assumeBusy();
  }

  /** Writes the low byte of a register alone, to find out what that does to the high one. */
  writeLowByte(index: number, value: number): void {
    this.#write(REGISTER_BASE + index, Uint8Array.of(value));
    this.state.remember(index, undefined);
  }

  /** Gives registers these values, which come in rising order of index, in as few bytes as it can. */
  setRegisters(values: readonly RegisterValue[]): void {
    for (const [index, value, lowByteOnly] of values) {
      if (index === REG.PIP_EFFECT) this.#chooseEffect(valueToWrite(this.state.register(index), value, lowByteOnly));
      this.#bursts.set(index, value, lowByteOnly);
    }
    this.#bursts.end();
  }

  /** Asks the chip for registers from `index` upwards. Returns the place of the answer among the batch's results. */
  readRegisters(index: number, count = 1): number {
    const last = index + 2 * count - 1;
    const statusAlone = index === REG.BLIT_STATUS && count === 1;
    if (!statusAlone && index <= REG.BLIT_FOREGROUND_HIGH && last >= REG.BLIT_CONTROL) this.waitForBlitter();
    return this.#read(REGISTER_BASE + index, 2 * count);
  }

  /** Writes video memory or a look-up table. `data` must stay as it is until the batch has run. */
  writeMemory(address: number, data: Uint8Array): void {
    if (data.length === 0) return;
    this.#waitIfBlitUses(address, data.length);
    if (this.state.effect.lingering.length > 0) this.#waitIfStillShown({ start: address, end: address + data.length });
    this.#write(address, data);
  }

  /** Reads video memory or a look-up table. Returns the place of the answer among the batch's results. */
  readMemory(address: number, length: number): number {
    this.#waitIfBlitUses(address, length);
    return this.#read(address, length);
  }

  /** Sets look-up table entries from `first` upwards to `0xRRGGBB` colours. */
  writeLut(layer: keyof typeof LUT_ADDRESS, first: number, colors: readonly number[]): void {
    const data = new Uint8Array(colors.flatMap((rgb) => [rgb & 0xff, (rgb >> 8) & 0xff, (rgb >> 16) & 0xff, 0]));
    this.writeMemory(LUT_ADDRESS[layer] + first * 4, data);
  }

  /** Starts a blit, without waiting for its end. */
  blit(blit: Blit): void {
    const spans = blitSpans(blit);
    this.#waitIfStillShown(spans[0]);
    this.waitForBlitter();
    setBlitRegisters(this.#bursts, blit, spans);
    this.#bursts.end();
    this.#write(REGISTER_BASE + REG.BLIT_CONTROL, this.state.keepsHighByte ? START_BLIT : START_BLIT_WHOLE);
    this.state.runningBlit = spans;
  }

  /** Waits until the blitter is idle, if it may not be. */
  waitForBlitter(): void {
    if (this.state.runningBlit.length === 0) return;
    // Where the busy flag is late, the first polls end at once, and only the last one counts.
    for (let polls = 0; polls <= this.state.earlyStatusReads; polls++)
      this.poll(REG.BLIT_STATUS, BLIT.busy, 0, BLITTER_TIMEOUT_MICROS, 'the blitter to become idle');
    this.state.runningBlit = [];
  }

  /** Waits for the end of a fade, or of the last cycle of a blink or pulse that was left, if one may be running. */
  waitForEffect(): void {
    const { effect } = this.state;
    if (!effect.ending) return;
    const timeout = effect.timeoutMicros((index) => this.state.register(index));
    this.poll(REG.PIP_EFFECT, PIP_BUSY, 0, timeout, 'the PIP effect to end');
    effect.ended();
  }

  /** Waits until a register's masked bits equal `value`. */
  poll(index: number, mask: number, value: number, timeoutMicros: number, waitsFor: string): void {
    this.steps.push({ kind: 'poll', address: REGISTER_BASE + index, mask, value, timeoutMicros, waitsFor });
  }

  /** Leaves the bus idle. */
  delay(micros: number): void {
    this.steps.push({ kind: 'delay', micros });
  }

  #chooseEffect(control: number): void {
    const { effect } = this.state;
    if (effect.mustWaitBefore(control)) this.waitForEffect();
    effect.choose(control, (index) => this.state.register(index));
  }

  #waitIfStillShown(written: Span): void {
    for (const shown of this.state.effect.lingering) if (spansOverlap(shown, written)) this.waitForEffect();
  }

  #waitIfBlitUses(address: number, length: number): void {
    const span = { start: address, end: address + length };
    if (this.state.runningBlit.some((used) => spansOverlap(used, span))) this.waitForBlitter();
  }

  #write(address: number, data: Uint8Array): void {
    this.steps.push({ kind: 'write', address, data });
  }

  #read(address: number, length: number): number {
    this.steps.push({ kind: 'read', address, length });
    return this.#reads++;
  }
}
