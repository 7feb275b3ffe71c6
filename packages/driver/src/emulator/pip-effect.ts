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
export function pipAppearance(registers: RegisterFile, elapsedMicros: number): PipAppearance {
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
