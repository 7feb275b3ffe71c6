import type { Point } from '@blitkit/core';
import type { ControlLink } from '../renderer/links.ts';
import { isUsable } from './controls.ts';
import type { InputEnvironment } from './environment.ts';
import { Press } from './press.ts';

/** Every press that is being held, so that none can be forgotten. */
export class Presses {
  readonly #env: InputEnvironment;
  #held: Press[] = [];

  constructor(env: InputEnvironment) {
    this.#env = env;
  }

  /** Presses a control, unless something else already holds it. */
  begin(control: ControlLink, point?: Point): Press | undefined {
    this.#held = this.#held.filter((press) => !press.over);
    if (this.holds(control)) return undefined;
    const press = new Press(this.#env, control, point);
    this.#held.push(press);
    press.begin();
    return press;
  }

  holds(control: ControlLink | undefined): boolean {
    return this.#held.some((press) => !press.over && press.control === control);
  }

  /** Cancels the presses of one control, or all. */
  cancel(control?: ControlLink): void {
    for (const press of this.#held) if (!control || press.control === control) press.cancel();
  }

  /** Cancels the presses of controls that can no longer be used. */
  review(): void {
    for (const press of this.#held) if (!press.over && !isUsable(press.control, this.#env.tree)) press.cancel();
    this.#held = this.#held.filter((press) => !press.over);
  }
}
