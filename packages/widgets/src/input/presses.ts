import type { Point } from '@blitkit/core';
import type { ControlLink } from '../renderer/links.ts';
import { ControlMap } from './control-map.ts';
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

  /** Presses a control, unless something else already holds it. `onHeld` is for a long press that it has no use for. */
  begin(control: ControlLink, point?: Point, onHeld?: () => void): Press | undefined {
    this.#held = this.#held.filter((press) => !press.over);
    if (this.holds(control)) return undefined;
    const press = new Press(this.#env, control, point);
    this.#held.push(press);
    press.begin(() => new ControlMap(this.#env.tree, undefined).of(control), onHeld);
    return press;
  }

  /** Whether any control is being held. */
  get any(): boolean {
    return this.#held.some((press) => !press.over);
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
    for (const press of this.#held)
      if (!press.over && (press.subjectChanged || !isUsable(press.control, this.#env.tree))) press.cancel();
    this.#held = this.#held.filter((press) => !press.over);
  }
}
