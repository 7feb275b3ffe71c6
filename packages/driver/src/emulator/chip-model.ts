import { blitSpans, type Span, spansOverlap } from '../chip/blit.ts';
import { EFFECT_BITS } from '../chip/effects.ts';
import {
  BLIT,
  DISPLAY,
  isBlitAddressRegister,
  isBlitterRegister,
  PIP_BUSY,
  PLL,
  POWER,
  PRODUCT_CODE,
  REG,
  REGISTER_BASE,
  REGISTER_BYTES,
  RESET_MICROS,
  registerName,
  SOFT_RESET,
} from '../chip/registers.ts';
import type { Picture } from '../picture.ts';
import { checkBlit, type DecodedBlit, decodeBlit, runBlit } from './blitter.ts';
import type { EmulatorFaults } from './faults.ts';
import { EffectTimer, frameMicros, lineMicros, type PipAppearance } from './pip-effect.ts';
import { RegisterFile } from './register-file.ts';
import { checkLayer, layerMemory, panelIsOn, readLayer, scanOut } from './scan-out.ts';

const PLL_LOCK_MICROS = 2500;
const NAMED = new Set<number>(Object.values(REG));
// The blitter's status is read-only too, but a burst may run across it.
const READ_ONLY = new Set<number>([REG.REVISION, REG.PRODUCT_CODE, REG.MAIN_WIDTH, REG.MAIN_HEIGHT]);

export interface ChipModelHooks {
  readonly hasBlitter: boolean;
  faults(): EmulatorFaults;
  micros(): number;
  blitMicros(pixels: number): number;
  /** Told of traffic that a real chip is not known to accept. If it returns, the model carries on as best it can. */
  violation(reason: string): void;
}

/** The chip behind its bus interface: memory, registers, and the rules for touching them. */
export class ChipModel {
  /** Video memory, then the two look-up tables. */
  readonly memory = new Uint8Array(REGISTER_BASE);
  readonly registers = new RegisterFile();
  readonly #hooks: ChipModelHooks;
  /** Registers that an injected fault changed. No rule is checked until the host has written them again. */
  readonly disturbed = new Set<number>();
  #awakeAt = 0;
  #lockedAt = Number.POSITIVE_INFINITY;
  readonly #effect = new EffectTimer(this.registers);
  #earlyStatusReads = 0;
  #blitEndsAt = 0;
  /** The memory of the last blit, until the host has seen it end. */
  #blitSpans: readonly Span[] = [];
  readonly #freshAddressRegisters = new Set<number>();

  constructor(hooks: ChipModelHooks) {
    this.#hooks = hooks;
    this.scrambleMemory();
  }

  scrambleMemory(seed = 0x781): void {
    const words = new Int32Array(this.memory.buffer);
    for (let i = 0, noise = seed | 1; i < words.length; i++) {
      noise ^= noise << 13;
      noise ^= noise >>> 17;
      noise ^= noise << 5;
      words[i] = noise;
    }
  }

  reset(): void {
    this.registers.bytes.fill(0);
    this.#lockedAt = Number.POSITIVE_INFINITY;
    this.#stopBlitter();
    this.#effect.reset();
  }

  get blitEndsAt(): number {
    return this.#blitEndsAt;
  }

  get pipAppearance(): PipAppearance {
    return this.#effect.appearance(this.#hooks.micros());
  }

  picture(): Picture {
    return scanOut(this.memory, this.registers, this.pipAppearance);
  }

  /** A register as a read would find it. */
  register(index: number): number {
    const now = this.#hooks.micros();
    const stored = this.registers.word(index);
    const flag = (bit: number, set: boolean): number => (set ? stored | bit : stored & ~bit);
    if (index === REG.PRODUCT_CODE) return this.#hooks.faults().productCode ?? PRODUCT_CODE;
    if (index === REG.PLL_CONTROL) return flag(PLL.locked, now >= this.#lockedAt && !this.#hooks.faults().noClock);
    if (index === REG.DISPLAY) return flag(DISPLAY.blanking, this.#reportsBlanking(now));
    if (index === REG.MAIN_WIDTH) return readLayer(this.registers, 'main').upright.width;
    if (index === REG.MAIN_HEIGHT) return readLayer(this.registers, 'main').upright.height;
    if (index === REG.PIP_EFFECT) return flag(PIP_BUSY, this.#effect.busy(now));
    if (index === REG.BLIT_STATUS) return now < this.#blitEndsAt ? BLIT.busy : 0;
    return stored;
  }

  read(address: number, length: number): Uint8Array {
    const inMemory = this.#checkAccess(address, length);
    const data = new Uint8Array(length);
    data.set(this.memory.subarray(address, address + inMemory));
    for (let i = inMemory; i < length && address + i < REGISTER_BASE + REGISTER_BYTES; i++) {
      const offset = address + i - REGISTER_BASE;
      data[i] = this.register(offset & ~1) >> (offset & 1 ? 8 : 0);
      if (offset !== REG.BLIT_STATUS) continue;
      if (!(data[i] & BLIT.busy)) this.#blitSpans = [];
      if (this.#earlyStatusReads-- > 0) data[i] = 0;
    }
    return data;
  }

  write(address: number, data: Uint8Array): void {
    const inMemory = this.#checkAccess(address, data.length);
    if (inMemory > 0) this.#checkNotShown({ start: address, end: address + inMemory });
    if (inMemory > 0) this.memory.set(data.subarray(0, inMemory), address);
    this.#loseDeadBits();
    for (let i = inMemory; i < data.length && address + i < REGISTER_BASE + REGISTER_BYTES; ) {
      const offset = address + i - REGISTER_BASE;
      const index = offset & ~1;
      if (offset & 1) this.#hooks.violation(`the high byte of ${registerName(index)} is written alone`);
      const low = offset & 1 ? this.registers.bytes[index] : data[i++];
      const kept = this.#hooks.faults().losesHighByte ? 0 : this.registers.bytes[index + 1];
      const high = i < data.length ? data[i++] : kept;
      this.#writeRegister(index, low | (high << 8));
    }
  }

  /** Why the layers that are on show cannot be shown, if so. They may pass through such states within a batch. */
  layerViolation(): string | undefined {
    if (!panelIsOn(this.registers)) return undefined;
    const pipShows = (this.registers.word(REG.PIP_EFFECT) & 7) !== 0;
    const aboutPip = pipShows ? checkLayer(readLayer(this.registers, 'pip')) : undefined;
    return checkLayer(readLayer(this.registers, 'main')) ?? aboutPip ?? this.#effect.check(this.#hooks.micros());
  }

  /** Checks an access, and returns how many of its bytes lie below the registers. */
  #checkAccess(address: number, length: number): number {
    const { violation } = this.#hooks;
    const place = (): string => `address 0x${address.toString(16)}`;
    if (this.#hooks.micros() < this.#awakeAt) violation('the chip is accessed less than 10 ms after a reset');
    if (address + length > REGISTER_BASE + REGISTER_BYTES) violation(`an access at ${place()} runs outside the chip`);
    const inMemory = Math.max(0, Math.min(length, REGISTER_BASE - address));
    if (inMemory === 0) return 0;
    if (this.#power === POWER.off) violation(`memory at ${place()} is accessed in power mode 0`);
    if (this.#blitSpans.some((span) => spansOverlap(span, { start: address, end: address + inMemory })))
      violation(`memory at ${place()} is accessed before the blit that uses it was read as idle`);
    return inMemory;
  }

  #checkNotShown(written: Span): void {
    if (
      this.#effect.lingers(this.#hooks.micros()) &&
      spansOverlap(layerMemory(readLayer(this.registers, 'pip')), written)
    )
      this.#hooks.violation("the PIP layer's memory is reused before the last cycle of its effect has ended");
  }

  get #power(): number {
    return this.registers.word(REG.POWER) & 3;
  }

  #writeRegister(index: number, value: number): void {
    const { violation, micros } = this.#hooks;
    const name = registerName(index);
    const before = this.registers.word(index);
    if (isBlitterRegister(index) && !this.#hooks.hasBlitter) return;
    if (!NAMED.has(index)) violation(`${name} is written, but is no known register`);
    if (READ_ONLY.has(index)) violation(`${name} is written, but is read-only`);
    if (index >= REG.PLL_CONTROL && index <= REG.CLOCK_DIVIDER && this.#power !== POWER.off)
      violation(`${name} is written outside power mode 0`);
    if ((index === REG.MAIN_ADDRESS_LOW || index === REG.PIP_ADDRESS_LOW) && value % 4 !== 0)
      violation(`the start address in ${name} is no multiple of 4`);
    if (index === REG.POWER && value & 3 && !this.#hasClock()) violation('memory is powered before the PLL has locked');
    const resetsBlitter = index === REG.BLIT_CONTROL && value & BLIT.reset;
    if (isBlitterRegister(index) && !resetsBlitter && this.#blitSpans.length > 0)
      violation(`${name} is written before the blitter was read as idle`);
    if (index === REG.PIP_EFFECT && (value ^ before) & EFFECT_BITS) {
      const reason = this.#effect.choose(value & EFFECT_BITS, micros());
      if (reason) violation(reason);
    }

    if (index === REG.RESET) {
      if (!(value & SOFT_RESET)) return;
      this.reset();
      this.disturbed.clear();
      this.#awakeAt = micros() + RESET_MICROS;
    } else if (index === REG.BLIT_CONTROL) {
      if (resetsBlitter) this.#stopBlitter();
      else if (value & BLIT.start) this.#startBlit();
    } else if (!READ_ONLY.has(index) && index !== REG.BLIT_STATUS) {
      this.registers.bytes[index] = value;
      this.registers.bytes[index + 1] = value >> 8;
    }
    this.disturbed.delete(index);
    if (isBlitAddressRegister(index)) this.#freshAddressRegisters.add(index);
    if (index === REG.PLL_CONTROL && (value ^ before) & PLL.enable)
      this.#lockedAt = value & PLL.enable ? micros() + PLL_LOCK_MICROS : Number.POSITIVE_INFINITY;
  }

  #hasClock(): boolean {
    return (this.register(REG.PLL_CONTROL) & (PLL.locked | PLL.bypass)) !== 0;
  }

  #reportsBlanking(now: number): boolean {
    if ((this.registers.word(REG.DISPLAY) & DISPLAY.statusMask) !== DISPLAY.reportBlanking) return false;
    if (this.#power !== POWER.running) return false;
    return now % frameMicros(this.registers) >= lineMicros(this.registers) * this.registers.word(REG.PANEL_HEIGHT);
  }

  #stopBlitter(): void {
    this.#blitEndsAt = 0;
    this.#blitSpans = [];
    this.#freshAddressRegisters.clear();
  }

  #startBlit(): void {
    const { violation, micros, blitMicros } = this.#hooks;
    if (this.#power !== POWER.running) violation('a blit is started outside power mode 2');
    const blit = decodeBlit(this.registers);
    if (typeof blit === 'string') {
      violation(blit);
      return;
    }
    const firstAddress = blit.kind === 'fill' ? REG.BLIT_DESTINATION_LOW : REG.BLIT_SOURCE_LOW;
    for (let index: number = firstAddress; index <= REG.BLIT_DESTINATION_HIGH; index += 2)
      if (!this.#freshAddressRegisters.has(index)) violation(`${registerName(index)} is not written anew for a blit`);
    const reason = checkBlit(blit, this.registers);
    if (reason) violation(reason);
    this.#checkNotShown(blitSpans(blit)[0]);
    if (this.#canRun(blit)) runBlit(blit, this.memory);
    this.#loseDeadBits();
    this.#freshAddressRegisters.clear();
    this.#blitSpans = blitSpans(blit);
    this.#blitEndsAt = micros() + blitMicros(blit.width * blit.height);
    const faults = this.#hooks.faults();
    this.#earlyStatusReads = faults.lateBusyReads ?? 0;
    if (faults.stuckBlitter) this.#blitEndsAt = Number.POSITIVE_INFINITY;
    if (faults.stuckBlitter === 'once') faults.stuckBlitter = undefined;
  }

  #canRun(blit: DecodedBlit): boolean {
    const { brokenCommands, blitterNeedsPanel, stuckBlitter } = this.#hooks.faults();
    if (stuckBlitter || (blitterNeedsPanel && !panelIsOn(this.registers))) return false;
    return !brokenCommands?.includes(blit.backwards ? 'moveBackwards' : blit.kind);
  }

  #loseDeadBits(): void {
    const { deadBits } = this.#hooks.faults();
    if (deadBits) this.memory[deadBits.address] &= ~deadBits.mask;
  }
}
