import type { Point } from '@blitkit/core';
import type { Scene } from '@blitkit/scene';
import type { HostNode } from '../renderer/host-node.ts';
import type { ControlLink } from '../renderer/links.ts';
import { ControlMap, sameTarget } from './control-map.ts';
import type { InputEnvironment } from './environment.ts';
import type { Focus } from './focus.ts';
import { type Locator, ShownControls } from './shown-controls.ts';

/** The last thing that the operator aimed at. */
interface Aim {
  /** A point, or the name of a key. */
  readonly by: Point | string;
  readonly locate: Locator;
  readonly map: ControlMap;
  /** When the panel last showed something else there. */
  changedAt: number;
}

// The two halves of a double tap land no further apart than this, plus the hit slop.
const DOUBLE_TAP_REACH = 32;
// Nobody reacts to a picture this soon, so a push that follows a turn so closely does not rest on the old one.
const UNNOTICED_LAG = 150;
const PUSH = 'Enter';
const FOCUSED: Locator = (map) => map.focused;
const LAYER: Locator = (map) => map.layer;

/** Lets a press begin only on what the panel shows, and not on what has just replaced the thing pressed before. */
export class PressFilter {
  /** Set while a test helper acts: it has looked first, however little time has passed. */
  deliberate = false;
  readonly #env: InputEnvironment;
  readonly #focus: Focus;
  readonly #shown: ShownControls;
  #aim: Aim | undefined;
  #spentAt = -Infinity;

  constructor(env: InputEnvironment, focus: Focus) {
    this.#env = env;
    this.#focus = focus;
    this.#shown = new ShownControls(env.clock, (before, after) => {
      const aim = this.#aim;
      if (aim && !sameTarget(aim.locate(before), aim.locate(after))) aim.changedAt = env.clock.now();
    });
  }

  /** The controls as the tree has them now. */
  map(): ControlMap {
    return new ControlMap(this.#env.tree, this.#focus.shown);
  }

  composed(scene: Scene): void {
    this.#shown.composed(scene, this.map());
  }

  delivered(scene: Scene): void {
    this.#shown.delivered(scene);
  }

  /** A press has been used up, as by waking the display. If it was the first of two, the second is no more meant. */
  spend(): void {
    this.#spentAt = this.#env.clock.now();
  }

  /** The operator has moved the focus, and so knows where it is. */
  steered(): void {
    this.#aim = { by: PUSH, locate: FOCUSED, map: this.map(), changedAt: -Infinity };
    this.#spentAt = -Infinity;
  }

  /** `inside` is the point of the owner that is nearest to the touch, which the hit slop lets lie outside it. */
  allowsTouch(point: Point, inside: Point, owner: ControlLink | HostNode): boolean {
    const map = this.map();
    const places: Locator[] = [(each) => each.at(inside), (each) => each.at(point)];
    const seen = map.at(inside).owner === owner && places.every((locate) => this.#shown.agree(map, locate));
    return this.#decide(seen, point, map, places);
  }

  allowsPush(): boolean {
    const map = this.map();
    const control = this.#focus.shown;
    const steered = this.#aim?.by === PUSH && sameTarget(this.#aim.map.focused, map.focused);
    const ringSeen = this.#shown.agree(map, FOCUSED) || (steered && this.#shown.lag < UNNOTICED_LAG);
    return this.#decide(ringSeen && this.#shown.agree(map, (each) => each.of(control)), PUSH, map, [FOCUSED]);
  }

  allowsHotkey(key: string): boolean {
    const map = this.map();
    const locate: Locator = (each) => each.withHotkey(key);
    return this.#decide(this.#shown.agree(map, locate), key, map, [locate]);
  }

  /** Whether the panel shows the overlay, or the screen, that keys now go to. */
  get layerIsShown(): boolean {
    return this.deliberate || this.#shown.agree(this.map(), LAYER);
  }

  #decide(seen: boolean, by: Aim['by'], map: ControlMap, places: readonly Locator[]): boolean {
    if (!this.deliberate && (!seen || this.#isSecondHalf(by, map, places))) return false;
    this.#aim = { by, locate: places[0], map, changedAt: -Infinity };
    this.#spentAt = -Infinity;
    return true;
  }

  #isSecondHalf(by: Aim['by'], map: ControlMap, places: readonly Locator[]): boolean {
    const { clock, settings } = this.#env;
    const since = clock.now() - settings.guardTime;
    if (this.#spentAt > since) return true;
    const aim = this.#aim;
    if (!aim || aim.changedAt <= since) return false;
    const repeats =
      typeof by === 'string' || typeof aim.by === 'string'
        ? by === aim.by
        : Math.hypot(by.x - aim.by.x, by.y - aim.by.y) <= DOUBLE_TAP_REACH + settings.hitSlop;
    return repeats && places.some((locate) => !sameTarget(locate(aim.map), locate(map)));
  }
}
