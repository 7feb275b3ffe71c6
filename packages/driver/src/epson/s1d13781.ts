import { LAYER_FORMAT } from '../chip/pixel-formats.ts';
import { PIP_EFFECT } from '../chip/registers.ts';
import type { ChipReport } from '../setup/bring-up.ts';
import { type BeginOptions, begin } from './begin.ts';
import { PipLayerAccess } from './pip-layer.ts';

/**
 * The `S1d13781` class of Epson's Arduino library: registers, memory, layers and look-up tables.
 * Calls that may touch the bus give promises, and run in the order made, awaited or not. Getters answer at once.
 * A value out of range rejects with a `BlitkitError`, before any traffic.
 */
export class S1d13781 extends PipLayerAccess {
  static readonly window_Main = 0;
  static readonly window_Pip = 1;
  static readonly window_Invalid = 2;

  static readonly format_RGB_888 = LAYER_FORMAT.rgb888;
  static readonly format_RGB_565 = LAYER_FORMAT.rgb565;
  static readonly format_RGB_888LUT = LAYER_FORMAT.rgb888Lut;
  static readonly format_RGB_565LUT = LAYER_FORMAT.rgb565Lut;
  static readonly format_RGB_332LUT = LAYER_FORMAT.lut8;

  static readonly pipDisabled = PIP_EFFECT.off;
  static readonly pipNormal = PIP_EFFECT.normal;
  /** Shown and hidden in turn. */
  static readonly pipBlink1 = PIP_EFFECT.blink;
  /** Plain and inverted in turn. */
  static readonly pipBlink2 = PIP_EFFECT.blinkInverted;
  static readonly pipFadeOut = PIP_EFFECT.fadeOut;
  static readonly pipFadeIn = PIP_EFFECT.fadeIn;
  /** Fades in and out without end. */
  static readonly pipContinuous = PIP_EFFECT.pulse;
  /** `pipContinuous`, as Epson's library spells it. */
  static readonly pipContinous = PIP_EFFECT.pulse;

  /**
   * Resets the chip and starts it with a black screen, by default 480x272 at 24 bpp. Gives what the chip turned out
   * to be able to do. Rejects with a `BusError` if no chip answers.
   */
  async begin(options: BeginOptions = {}): Promise<ChipReport> {
    return begin(this.queue, options);
  }
}
