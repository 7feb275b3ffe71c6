import type { HostNode } from '../renderer/host-node.ts';
import { liveRoots } from '../renderer/layers.ts';
import { callControl, controlsIn } from './controls.ts';
import type { InputEnvironment } from './environment.ts';
import type { Focus } from './focus.ts';
import type { Press } from './press.ts';
import type { Presses } from './presses.ts';

/** A `useKeys` hook. */
export interface KeyListener {
  /** The overlay that it is in, if any. */
  layer(): HostNode | undefined;
  onKey(key: string): unknown;
}

const ARROWS: ReadonlyMap<string, number> = new Map([
  ['ArrowUp', -1],
  ['ArrowLeft', -1],
  ['ArrowDown', 1],
  ['ArrowRight', 1],
]);
const MOST_STEPS = 1000;

/** Turns keys and the encoder into presses and moves of the focus. */
export class Keys {
  readonly listeners: Set<KeyListener> = new Set();
  readonly #env: InputEnvironment;
  readonly #presses: Presses;
  readonly #focus: Focus;
  /** Keys that press, while they are down. Their auto-repeat must not press whatever has the focus next. */
  readonly #held = new Map<string, Press | undefined>();

  constructor(env: InputEnvironment, presses: Presses, focus: Focus) {
    this.#env = env;
    this.#presses = presses;
    this.#focus = focus;
  }

  down(key: string, shift: boolean): void {
    if (this.#held.has(key)) return;
    const pushes = key === 'Enter' || key === ' ';
    if (pushes) this.#held.set(key, undefined);
    if (this.#offer(key)) return;
    const roots = liveRoots(this.#env.tree).toReversed();
    const hot = roots.flatMap((root) => controlsIn(root)).find(({ options }) => options.hotkey === key);
    if (hot) this.#held.set(key, this.#presses.begin(hot));
    else if (pushes) {
      if (!this.#focus.show() && this.#focus.shown) this.#held.set(key, this.#presses.begin(this.#focus.shown));
    } else if (key === 'Tab') {
      const direction = shift ? -1 : 1;
      if (!this.#focusIsHeld && !this.#focus.show(direction)) this.#focus.step(direction);
    } else if (key === 'Escape') {
      const onDismiss = roots.find(({ props }) => props.layer?.onDismiss)?.props.layer?.onDismiss;
      if (onDismiss)
        this.#env.guard(
          () => 'onDismiss of an overlay',
          () => onDismiss('escape'),
        );
    } else this.turn(ARROWS.get(key) ?? 0);
  }

  up(key: string): void {
    const press = this.#held.get(key);
    this.#held.delete(key);
    press?.release();
  }

  /** Notes a key that goes down while input is ignored, so that its auto-repeat presses nothing later. */
  ignore(key: string): void {
    if (!this.#held.has(key)) this.#held.set(key, undefined);
  }

  turn(steps: number): void {
    // Pushing a knob often turns it a little.
    if (this.#focusIsHeld) return;
    const direction = Math.sign(steps);
    for (let left = Math.min(Math.abs(steps), MOST_STEPS); left >= 1; left--) {
      const control = this.#focus.show(direction) ? undefined : this.#focus.shown;
      if (control && callControl(this.#env, control, 'onTurn', () => control.options.onTurn?.(direction)) !== true)
        this.#focus.step(direction);
      this.#env.flush();
    }
  }

  /** Forgets which keys are down, because their releases will not come. */
  reset(): void {
    this.#held.clear();
  }

  get #focusIsHeld(): boolean {
    return [...this.#held.values()].some((press) => press && !press.over && press.control === this.#focus.shown);
  }

  /** Offers a key to the focused control, then to listeners from the top overlay down. True if one took it. */
  #offer(key: string): boolean {
    const { tree, guard } = this.#env;
    const control = this.#focus.shown;
    if (control && callControl(this.#env, control, 'onKey', () => control.options.onKey?.(key)) === true) return true;
    const listeners = [...this.listeners];
    return liveRoots(tree)
      .toReversed()
      .flatMap((root) => listeners.filter((listener) => (listener.layer() ?? tree.root) === root))
      .some(
        (listener) =>
          guard(
            () => 'a useKeys handler',
            () => listener.onKey(key),
          ) === true,
      );
  }
}
