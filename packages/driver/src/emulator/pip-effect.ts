import { decodeEffect, type EffectSettings, effectFrames, isFade, repeats, usesFadeStep } from '../chip/effects.ts';
import { OPAQUE, PIP_EFFECT, REG } from '../chip/registers.ts';
import type { RegisterFile } from './register-file.ts';

// The shield's input clock. Only the length of a panel frame depends on it.
const INPUT_CLOCK_MHZ = 1;

/** How the PIP layer looks at one moment. */
export interface PipAppearance {
  /** In 64ths. */
  readonly alpha: number;
  readonly inverted: boolean;
  readonly busy: boolean;
}

/** The length of one panel line, from the clock and timing registers. */
export function lineMicros(registers: RegisterFile): number {
  const field = (index: number, mask: number): number => (registers.word(index) & mask) + 1;
  const pllMhz = (INPUT_CLOCK_MHZ / field(REG.PLL_DIVIDER, 0x3ff)) * field(REG.PLL_MULTIPLIER, 0x3ff);
  const pixels = registers.word(REG.PANEL_WIDTH) * 8 + registers.word(REG.HORIZONTAL_BLANK);
  return Math.max(1, pixels) / (pllMhz / field(REG.CLOCK_DIVIDER, 0xf));
}

export function frameMicros(registers: RegisterFile): number {
  return lineMicros(registers) * Math.max(1, registers.word(REG.PANEL_HEIGHT) + registers.word(REG.VERTICAL_BLANK));
}

/** The appearance of the PIP layer so long after its effect was chosen. */
function pipAppearance(registers: RegisterFile, elapsedMicros: number): PipAppearance {
  const control = registers.word(REG.PIP_EFFECT);
  const blend = registers.word(REG.PIP_ALPHA);
  const full = Math.min(OPAQUE, blend & 0x7f);
  const steps = Math.floor(elapsedMicros / frameMicros(registers) / ((control >> 9) + 1));
  const faded = steps * (1 << ((blend >> 8) & 3));
  const odd = steps % 2 === 1;
  switch (control & 7) {
    case PIP_EFFECT.normal:
      return { alpha: full, inverted: false, busy: false };
    case PIP_EFFECT.blink:
      return { alpha: odd ? 0 : full, inverted: false, busy: true };
    case PIP_EFFECT.blinkInverted:
      return { alpha: full, inverted: odd, busy: true };
    case PIP_EFFECT.fadeOut:
      return { alpha: Math.max(0, full - faded), inverted: false, busy: faded < full };
    case PIP_EFFECT.fadeIn:
      return { alpha: Math.min(full, faded), inverted: false, busy: faded < full };
    case PIP_EFFECT.pulse:
      return { alpha: full && full - Math.abs((faded % (2 * full)) - full), inverted: false, busy: true };
    default:
      return { alpha: 0, inverted: false, busy: false };
  }
}

/** The effect's progress over time, and the rules for leaving it. */
export class EffectTimer {
  readonly #registers: RegisterFile;
  #chosenAt = 0;
  /** When the last cycle of a blink or pulse that was left ends. The picture here changes at once; a chip's may not. */
  #lastCycleEndsAt = 0;

  constructor(registers: RegisterFile) {
    this.#registers = registers;
  }

  appearance(now: number): PipAppearance {
    return pipAppearance(this.#registers, now - this.#chosenAt);
  }

  /** Bit 3 of REG[60h]. */
  busy(now: number): boolean {
    return now < this.#lastCycleEndsAt || this.appearance(now).busy;
  }

  /** Whether a layer that was switched off may still show. */
  lingers(now: number): boolean {
    return now < this.#lastCycleEndsAt && this.#settings.effect === PIP_EFFECT.off;
  }

  reset(): void {
    this.#lastCycleEndsAt = 0;
  }

  /** Call it before another effect is stored in REG[60h]. Gives the rule that this breaks, if any. */
  choose(effect: number, now: number): string | undefined {
    const before = this.#settings;
    const cutShort = isFade(before.effect) && this.appearance(now).busy;
    const cycle = effectFrames(before) * frameMicros(this.#registers);
    if (effect > PIP_EFFECT.normal) this.#lastCycleEndsAt = 0;
    else if (repeats(before.effect) && cycle > 0)
      this.#lastCycleEndsAt = now + cycle - ((now - this.#chosenAt) % cycle);
    this.#chosenAt = now;
    return cutShort ? 'the PIP effect is changed before its fade has ended' : undefined;
  }

  /** The rule that the running effect's settings break, if any. */
  check(now: number): string | undefined {
    const { effect, alpha, step } = this.#settings;
    if (!usesFadeStep(effect) || alpha % step === 0 || !this.appearance(now).busy) return undefined;
    return `a fade's step of ${step} does not divide its alpha of ${alpha}`;
  }

  get #settings(): EffectSettings {
    return decodeEffect(this.#registers.word(REG.PIP_EFFECT), this.#registers.word(REG.PIP_ALPHA));
  }
}
