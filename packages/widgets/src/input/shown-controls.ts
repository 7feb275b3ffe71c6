import type { Clock } from '@blitkit/core';
import type { Scene } from '@blitkit/scene';
import { type ControlMap, type PressTarget, sameTarget } from './control-map.ts';

/** Finds the same place, or the same role, in any map. */
export type Locator = (map: ControlMap) => PressTarget;

interface Sent {
  readonly scene: Scene;
  readonly map: ControlMap;
  readonly time: number;
}

const MOST_ON_THE_WAY = 32;

/** Follows which controls the panel shows, which on a slow bus are not those of the tree. */
export class ShownControls {
  readonly #clock: Clock;
  readonly #onChange: (before: ControlMap, after: ControlMap) => void;
  #shown: Sent | undefined;
  /** Oldest first. Any of them may be partly drawn. */
  readonly #onTheWay: Sent[] = [];

  constructor(clock: Clock, onChange: (before: ControlMap, after: ControlMap) => void) {
    this.#clock = clock;
    this.#onChange = onChange;
  }

  /** How long the panel has been behind the scenes that were composed. */
  get lag(): number {
    return this.#onTheWay.length > 0 ? this.#clock.now() - this.#onTheWay[0].time : 0;
  }

  composed(scene: Scene, map: ControlMap): void {
    const waiting = this.#onTheWay;
    waiting.push({ scene, map, time: this.#clock.now() });
    // Controls can change while the pixels stay the same, and then no frame follows.
    if (waiting.length === 1 && scene === this.#shown?.scene) this.delivered(scene);
    // The display sends the oldest now and the newest next, so those in between never show.
    else if (waiting.length > MOST_ON_THE_WAY) waiting.splice(MOST_ON_THE_WAY / 2, 1);
  }

  delivered(scene: Scene): void {
    const before = this.#shown;
    const arrived = this.#onTheWay.splice(0, this.#onTheWay.findLastIndex((sent) => sent.scene === scene) + 1).at(-1);
    if (!arrived) return;
    this.#shown = arrived;
    if (before) this.#onChange(before.map, arrived.map);
  }

  /** Whether the panel shows what `map` has at a place, whichever of the frames on their way it has got to. */
  agree(map: ControlMap, locate: Locator): boolean {
    const target = locate(map);
    return (
      this.#shown !== undefined &&
      [this.#shown, ...this.#onTheWay].every((sent) => sameTarget(locate(sent.map), target))
    );
  }
}
