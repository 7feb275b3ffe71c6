import { BlitkitError, messageOf } from '@blitkit/core';
import type { DisplayOptions } from './types.ts';

/** Calls the user's backlight hook, one call at a time. Never await it in a job of the chip: the hook may use GPIO. */
export class Backlight {
  readonly #hook: DisplayOptions['backlight'];
  readonly #report: (error: Error) => void;
  #onFor: number | undefined;
  #callsRunning = 0;
  #lastCall: Promise<void> = Promise.resolve();

  constructor(hook: DisplayOptions['backlight'], report: (error: Error) => void) {
    this.#hook = hook;
    this.#report = report;
  }

  /** Resolves when every call so far has ended. */
  get settled(): Promise<void> {
    return this.#lastCall;
  }

  /** Whether it was last switched on, and the hook has finished with that. */
  get isOn(): boolean {
    return this.#onFor !== undefined && this.#callsRunning === 0;
  }

  /** Calls the hook once for each time that the panel was lit: the reset before that may have cleared a GPIO pin. */
  switchOn(lightings: number): void {
    if (lightings === this.#onFor) return;
    this.#onFor = lightings;
    this.#call(true);
  }

  switchOff(): void {
    this.#onFor = undefined;
    this.#call(false);
  }

  #call(on: boolean): void {
    if (!this.#hook) return;
    this.#callsRunning++;
    this.#lastCall = this.#lastCall.then(async () => {
      try {
        await this.#hook?.(on);
      } catch (error) {
        this.#report(new BlitkitError(`the backlight hook failed: ${messageOf(error)}`, { cause: error }));
      } finally {
        this.#callsRunning--;
      }
    });
  }
}
