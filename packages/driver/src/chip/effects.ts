import type { Panel } from './panels.ts';
import { OPAQUE, PIP_EFFECT, REG } from './registers.ts';

/** The bits of REG[60h] that hold the effect. */
export const EFFECT_BITS = 0x0007;
export const FADE_STEPS: readonly number[] = [1, 2, 4, 8];

/** A PIP effect with its pace. */
export interface EffectSettings {
  /** One of `PIP_EFFECT`. */
  readonly effect: number;
  /** Panel frames to each step. */
  readonly frames: number;
  /** In 64ths, as is `step`. */
  readonly alpha: number;
  readonly step: number;
}

/** Whether an effect ends by itself. */
export function isFade(effect: number): boolean {
  return effect === PIP_EFFECT.fadeIn || effect === PIP_EFFECT.fadeOut;
}

/** Whether an effect goes on until another is chosen. */
export function repeats(effect: number): boolean {
  return effect === PIP_EFFECT.blink || effect === PIP_EFFECT.blinkInverted || effect === PIP_EFFECT.pulse;
}

export function usesFadeStep(effect: number): boolean {
  return isFade(effect) || effect === PIP_EFFECT.pulse;
}

/** The settings in the values of REG[60h] and REG[62h]. */
export function decodeEffect(control: number, blend: number): EffectSettings {
  const alpha = Math.min(OPAQUE, blend & 0x7f);
  return { effect: control & EFFECT_BITS, frames: (control >> 9) + 1, alpha, step: FADE_STEPS[(blend >> 8) & 3] };
}

/** The largest step, up to the wanted one, that divides an alpha. A fade with any other may never reach its end. */
export function fadeStepFor(alpha: number, wanted: number): number {
  return FADE_STEPS.findLast((step) => step <= wanted && alpha % step === 0) ?? 1;
}

/** How many panel frames a whole fade takes, or one cycle of an effect that repeats. */
export function effectFrames({ effect, frames, alpha, step }: EffectSettings): number {
  const fade = Math.ceil(alpha / step) * frames;
  if (effect === PIP_EFFECT.pulse) return 2 * fade;
  return repeats(effect) ? 2 * frames : isFade(effect) ? fade : 0;
}

/** The same in milliseconds, on a board whose input clock is 1 MHz. */
export function effectMilliseconds({ width, height, registers }: Panel, settings: EffectSettings): number {
  const field = (index: number): number => registers[index] + 1;
  const pixelClockKhz = (1000 * field(REG.PLL_MULTIPLIER)) / field(REG.PLL_DIVIDER) / field(REG.CLOCK_DIVIDER);
  const clocks = (width + registers[REG.HORIZONTAL_BLANK]) * (height + registers[REG.VERTICAL_BLANK]);
  return (effectFrames(settings) * clocks) / pixelClockKhz;
}
