import { EventEmitter } from '@blitkit/core';
import type { Emulator, Picture } from '@blitkit/driver';
import type { FrameRecord } from './history.ts';

/** Milliseconds between pictures of a PIP effect. */
const EFFECT_PERIOD = 30;

/** Keeps the newest frame's picture as the panel is, for as long as a PIP effect changes it. */
export class LivePicture {
  readonly #emulator: Pick<Emulator, 'animating' | 'picture'>;
  readonly #events = new EventEmitter<{ picture: Picture }>();
  #frame: Pick<FrameRecord, 'picture'> | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(emulator: Pick<Emulator, 'animating' | 'picture'>) {
    this.#emulator = emulator;
  }

  /** Gives the picture now and after each change. Returns a function that stops that. */
  watch(watcher: (picture: Picture) => void): () => void {
    if (this.#frame) watcher(this.#frame.picture);
    return this.#events.on('picture', watcher);
  }

  /** Takes the picture of the frame that `make` makes from it, and follows that frame. */
  follow<Frame extends Pick<FrameRecord, 'picture'>>(make: (picture: Picture) => Frame): Frame {
    // Asked before the picture is taken, or an effect that ends in between would be left short of its end.
    const { animating } = this.#emulator;
    const frame = make(this.#emulator.picture());
    this.stop();
    this.#frame = frame;
    this.#events.emit('picture', frame.picture);
    const again = (): unknown => this.#frame === frame && this.follow((picture) => Object.assign(frame, { picture }));
    // An animation frame does not come while the tab is hidden.
    if (animating) this.#timer = setTimeout(() => requestAnimationFrame(again), EFFECT_PERIOD);
    return frame;
  }

  stop(): void {
    this.#frame = undefined;
    clearTimeout(this.#timer);
  }
}
