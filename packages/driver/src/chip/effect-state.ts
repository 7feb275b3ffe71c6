import { EVERYWHERE, type Span } from './blit.ts';
import { decodeEffect, EFFECT_BITS, effectFrames, isFade, repeats } from './effects.ts';
import { bytesPerPixel, isLayerFormat } from './pixel-formats.ts';
import { OPAQUE, PIP_BUSY, PIP_EFFECT, REG } from './registers.ts';

type ReadRegister = (index: number) => number | undefined;

// No panel refreshes more slowly.
const LONGEST_FRAME_MICROS = 50_000;
const SPARE_FRAMES = 5;
const SLOWEST_RATE = 0xfe00;

function pipMemory(read: ReadRegister): readonly Span[] {
  const [mode, low, high, width, height] = [0, 2, 4, 6, 8].map((offset) => read(REG.PIP_MODE + offset) ?? Number.NaN);
  const [format, start] = [mode & 7, low + high * 0x10000];
  const end = isLayerFormat(format) ? start + width * height * bytesPerPixel(format) : Number.NaN;
  return Number.isNaN(mode + end) ? EVERYWHERE : [{ start, end }];
}

/** What the host knows of the PIP effect, for the waits that the chip needs when one is left. */
export class EffectState {
  /** Whether any effect has run since the last reset, so that a failed batch leaves this state in doubt. */
  used = false;
  /** The memory of a layer that was switched off, and may show until its effect's cycle ends. */
  lingering: readonly Span[] = [];
  #effect: number = PIP_EFFECT.off;
  /** A fade, or the last cycle of an effect that was left, has not been read as ended. */
  #ending = false;
  #frames = 0;

  /** Whether the busy bit is, or may be, set, and will clear by itself. */
  get ending(): boolean {
    return this.#ending;
  }

  /** Whether the chip must be read as idle before this value goes into REG[60h]. */
  mustWaitBefore(control: number): boolean {
    return this.#ending && isFade(this.#effect) && (control & EFFECT_BITS) !== this.#effect;
  }

  timeoutMicros(read: ReadRegister): number {
    return (this.#measure(read) + SPARE_FRAMES) * LONGEST_FRAME_MICROS;
  }

  /** Notes a write of REG[60h], before `read` shows it. */
  choose(control: number, read: ReadRegister): void {
    const [before, effect] = [this.#effect, control & EFFECT_BITS];
    if (effect === before) return;
    const animated = effect > PIP_EFFECT.normal;
    this.#frames = animated ? 0 : this.#measure(read);
    this.#ending = animated ? isFade(effect) : this.#ending || repeats(before);
    this.#effect = effect;
    this.used ||= animated;
    this.lingering = effect === PIP_EFFECT.off && this.#ending ? pipMemory(read) : [];
  }

  /** Notes what REG[60h] was read as. */
  observe(control: number, read: ReadRegister): void {
    this.#effect = control & EFFECT_BITS;
    this.#ending = (control & PIP_BUSY) !== 0 && !repeats(this.#effect);
    this.used ||= (control & PIP_BUSY) !== 0;
    this.#frames = Math.max(
      this.#frames,
      effectFrames(decodeEffect((control & SLOWEST_RATE) | PIP_EFFECT.pulse, OPAQUE)),
    );
    this.lingering = this.#effect === PIP_EFFECT.off && this.#ending ? pipMemory(read) : [];
  }

  /** Notes that the busy bit was read as clear. */
  ended(): void {
    this.#ending = false;
    this.lingering = [];
  }

  /** The most frames that the present effect, or the one that was left, can still take. */
  #measure(read: ReadRegister): number {
    const rate = (read(REG.PIP_EFFECT) ?? SLOWEST_RATE) & SLOWEST_RATE;
    return Math.max(this.#frames, effectFrames(decodeEffect(rate | this.#effect, read(REG.PIP_ALPHA) ?? OPAQUE)));
  }
}
