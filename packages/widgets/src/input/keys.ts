import type { HostNode } from '../renderer/host-node.ts';
import { liveRoots } from '../renderer/layers.ts';
import type { ControlLink } from '../renderer/links.ts';
import { callControl, callFrom, controlsIn } from './controls.ts';
import type { InputEnvironment } from './environment.ts';
import type { Focus } from './focus.ts';
import type { Press } from './press.ts';
import type { PressFilter } from './press-filter.ts';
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
  readonly #filter: PressFilter;
  /** Keys that press, while they are down. Their auto-repeat must not press whatever has the focus next. */
  readonly #held = new Map<string, Press | undefined>();

  #escapeIsDown = false;

  constructor(env: InputEnvironment, presses: Presses, focus: Focus, filter: PressFilter) {
    this.#filter = filter;
    this.#env = env;
    this.#presses = presses;
    this.#focus = focus;
  }

  down(key: string, shift: boolean): void {
    if (this.#held.has(key)) return;
    const repeatsEscape = key === 'Escape' && this.#escapeIsDown;
    if (key === 'Escape') this.#escapeIsDown = true;
    const pushes = key === 'Enter' || key === ' ';
    if (pushes) this.#held.set(key, undefined);
    // Characters may be typed ahead of the picture, since dropping one would enter another number.
    if ((key === 'Enter' || key === 'Escape') && !this.#filter.layerIsShown) return;
    const focused = this.#focus.shown;
    if (this.#offer(key)) {
      if (!pushes && this.#focus.shown === focused && focused?.options.onKey) this.#steered();
      return;
    }
    const roots = liveRoots(this.#env.tree).toReversed();
    const hot = roots.flatMap((root) => controlsIn(root)).find(({ options }) => options.hotkey === key);
    if (hot) this.#held.set(key, this.#filter.allowsHotkey(key) ? this.#presses.begin(hot) : undefined);
    else if (pushes) this.#held.set(key, this.#push());
    else if (key === 'Tab') {
      const direction = shift ? -1 : 1;
      if (this.#focusIsHeld) return;
      if (!this.#focus.show(direction)) this.#focus.step(direction);
      this.#steered();
    } else if (key === 'Escape') {
      const onDismiss = roots.find(({ props }) => props.layer?.onDismiss)?.props.layer?.onDismiss;
      if (onDismiss)
        this.#env.guard(
          () => 'onClose of an overlay',
          () => onDismiss('escape'),
        );
      else if (!repeatsEscape) this.#back()?.();
    } else {
      const { rtl } = (focused?.node ?? this.#env.tree.root).props.appearance;
      this.turn((ARROWS.get(key) ?? 0) * (rtl && (key === 'ArrowLeft' || key === 'ArrowRight') ? -1 : 1));
    }
  }

  up(key: string): void {
    if (key === 'Escape') this.#escapeIsDown = false;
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
    if (Math.abs(steps) >= 1) this.#steered();
  }

  /** Forgets which keys are down, because their releases will not come. */
  reset(): void {
    this.#held.clear();
    this.#escapeIsDown = false;
  }

  #push(): Press | undefined {
    const inherited = this.#focus.adopt();
    const wasHidden = this.#focus.show();
    // A page with nothing to focus can still be left by a long push.
    const page = this.#focus.shown ? undefined : this.#page();
    if (page) return this.#presses.begin(page, undefined, this.#back());
    if (wasHidden) this.#steered();
    else if (inherited) this.#filter.spend();
    else if (this.#focus.shown && this.#filter.allowsPush())
      return this.#presses.begin(this.#focus.shown, undefined, this.#back());
    return undefined;
  }

  /** The innermost control that has a way back. */
  #page(): ControlLink | undefined {
    const controls = liveRoots(this.#env.tree).flatMap((root) => controlsIn(root));
    return controls.findLast(({ options }) => options.onBack);
  }

  #back(): (() => void) | undefined {
    const control = this.#page();
    return control && (() => void callControl(this.#env, control, 'onBack', () => control.options.onBack?.()));
  }

  #steered(): void {
    this.#env.flush();
    this.#focus.adopt();
    this.#filter.steered();
  }

  get #focusIsHeld(): boolean {
    return [...this.#held.values()].some((press) => press && !press.over && press.control === this.#focus.shown);
  }

  /** Offers a key to the focused control, then to listeners from the top overlay down. True if one took it. */
  #offer(key: string): boolean {
    const { tree } = this.#env;
    const control = this.#focus.shown;
    if (control && callControl(this.#env, control, 'onKey', () => control.options.onKey?.(key)) === true) return true;
    const listeners = [...this.listeners];
    return liveRoots(tree)
      .toReversed()
      .flatMap((root) => listeners.filter((listener) => (listener.layer() ?? tree.root) === root))
      .some(
        (listener) =>
          callFrom(
            this.#env,
            listener.layer(),
            () => 'a useKeys handler',
            () => listener.onKey(key),
          ) === true,
      );
  }
}
