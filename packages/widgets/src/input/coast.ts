import { type Clock, clamp } from '@blitkit/core';

// The speed of a flick is that of its last moments, and falls to about a third in each DECAY_MS after it.
const SAMPLE_MS = 100;
const DECAY_MS = 300;
const STEP_MS = 33;
// Pixels a millisecond.
const SLOWEST_FLICK = 0.25;
const FASTEST_FLICK = 4;
const AT_REST = 0.03;

/** Keeps a scrolling box moving after a flick. */
export class Coast {
  readonly #clock: Clock;
  #samples: { time: number; position: number }[] = [];
  #cancel: (() => void) | undefined;

  constructor(clock: Clock) {
    this.#clock = clock;
  }

  /** Notes where the finger is along the axis. */
  track(position: number): void {
    const time = this.#clock.now();
    this.#samples = this.#samples.filter((sample) => sample.time < time && time - sample.time <= SAMPLE_MS);
    this.#samples.push({ time, position });
  }

  /** The finger has lifted. `move` is given whole pixels, and returns false when it can go no further. */
  release(move: (pixels: number) => boolean): void {
    const [first, last] = [this.#samples.at(0), this.#samples.at(-1)];
    if (!first || !last || first === last) return;
    const speed = clamp((last.position - first.position) / (last.time - first.time), -FASTEST_FLICK, FASTEST_FLICK);
    if (Math.abs(speed) < SLOWEST_FLICK) return;
    let travelled = 0;
    const step = (): void => {
      const left = Math.exp((last.time - this.#clock.now()) / DECAY_MS);
      const pixels = Math.round(speed * DECAY_MS * (1 - left)) - travelled;
      travelled += pixels;
      const goesOn = (pixels === 0 || move(pixels)) && Math.abs(speed * left) > AT_REST;
      this.#cancel = goesOn ? this.#clock.after(STEP_MS, step) : undefined;
    };
    this.#cancel = this.#clock.after(STEP_MS, step);
  }

  /** True if it was moving. */
  stop(): boolean {
    const cancel = this.#cancel;
    cancel?.();
    this.#cancel = undefined;
    this.#samples = [];
    return cancel !== undefined;
  }
}
