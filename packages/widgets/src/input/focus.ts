import { sameRect } from '@blitkit/core';
import { screenRect, visibleRect } from '../renderer/geometry.ts';
import type { HostNode } from '../renderer/host-node.ts';
import { liveRoots, shownLayers } from '../renderer/layers.ts';
import type { ControlLink } from '../renderer/links.ts';
import { callControl, controlsIn, isUsable } from './controls.ts';
import type { InputEnvironment } from './environment.ts';
import { isFocusStop, reveal } from './reveal.ts';

/** Which control the encoder acts on. A touch hides the focus; a turn or a key shows it again. */
export class Focus {
  readonly #env: InputEnvironment;
  /** For each open modal overlay, what had the focus before it. */
  readonly #before = new Map<HostNode, ControlLink | undefined>();
  #current: ControlLink | undefined;
  /** The control that has been told that it shows the focus. */
  #showing: ControlLink | undefined;
  #visible: boolean;
  /** The current control's index among the stops, which a neighbour takes if it goes away. */
  #stopIndex = 0;
  /** Where the last layout put the current control. */
  #layoutKey = '';

  constructor(env: InputEnvironment) {
    this.#env = env;
    this.#visible = env.settings.showFocus;
  }

  /** The control that shows the focus. */
  get shown(): ControlLink | undefined {
    return this.#showing;
  }

  /** Gives a control the focus at the next review, if it can take it then. */
  requestAfterLayout(node: HostNode): void {
    this.#env.tree.autoFocused.push(node);
  }

  touch(control: ControlLink | undefined): void {
    this.#visible = false;
    this.#set(control && isFocusStop(control) ? control : this.#current);
  }

  /** Shows the focus. True if it was not in sight before, in which case the turn or push should do no more. */
  show(direction = 0): boolean {
    const node = this.#showing?.node;
    if (node && visibleRect(node)) return false;
    this.#visible = true;
    this.#set(this.#current ?? this.#stops().at(direction < 0 ? -1 : 0), direction);
    return true;
  }

  /** Moves to the next stop or the one before, and round at the ends. */
  step(direction: number): void {
    const stops = this.#stops();
    const index = this.#current ? stops.indexOf(this.#current) : -1;
    if (stops.length > 0)
      this.#set(stops.at((Math.max(index, direction < 0 ? 0 : -1) + direction) % stops.length), direction);
  }

  /** Called after each layout: follows dialogs as they open and close, and leaves controls that have gone. */
  review(): void {
    const { tree } = this.#env;
    let wanted = this.#current;
    const modals = shownLayers(tree).filter(({ props: { layer } }) => layer?.modal && layer.interactive);
    for (const [modal, before] of [...this.#before].reverse()) {
      if (modals.includes(modal)) continue;
      this.#before.delete(modal);
      if (before && (this.#canTake(before) || !wanted?.node?.shown)) wanted = before;
      // A dialog that opened from the one that closed goes back further.
      for (const [other, its] of this.#before) if (!its?.node?.shown) this.#before.set(other, before);
    }
    for (const modal of modals) {
      if (this.#before.has(modal)) continue;
      this.#before.set(modal, wanted);
      if (modal === modals.at(-1)) [wanted, this.#stopIndex] = [undefined, 0];
    }
    for (const { props } of tree.autoFocused.splice(0))
      if (props.control && this.#canTake(props.control)) wanted = props.control;
    if (wanted && !this.#canTake(wanted)) wanted = undefined;
    if (!wanted && this.#visible) {
      const stops = this.#stops();
      wanted = stops[Math.min(this.#stopIndex, stops.length - 1)];
    }
    if (wanted !== this.#current || (wanted?.node && this.#visible && this.#wasDisplaced(wanted.node)))
      this.#set(wanted);
    this.#layoutKey = wanted?.node ? layoutKeyOf(wanted.node) : '';
  }

  #canTake(control: ControlLink): boolean {
    return isUsable(control, this.#env.tree) && isFocusStop(control);
  }

  #stops(): ControlLink[] {
    return liveRoots(this.#env.tree).flatMap((root) => controlsIn(root).filter(isFocusStop));
  }

  /** Whether layout, as opposed to scrolling, has moved a node partly out of sight. */
  #wasDisplaced(node: HostNode): boolean {
    const visible = visibleRect(node);
    return !(visible && sameRect(visible, screenRect(node))) && layoutKeyOf(node) !== this.#layoutKey;
  }

  #set(control: ControlLink | undefined, direction = 0): void {
    this.#current = control;
    const [was, next] = [this.#showing, this.#visible ? control : undefined];
    this.#showing = next;
    if (next?.node) {
      this.#stopIndex = Math.max(0, this.#stops().indexOf(next));
      this.#layoutKey = layoutKeyOf(next.node);
      reveal(next.node);
    }
    if (was === next) return;
    was?.setFocused(false);
    next?.setFocused(true);
    if (was) callControl(this.#env, was, 'onBlur', () => was.options.onBlur?.());
    if (next) callControl(this.#env, next, 'onFocus', () => next.options.onFocus?.(direction));
  }
}

function layoutKeyOf({ rect, parent }: HostNode): string {
  return `${rect.x},${rect.y},${rect.width},${rect.height} ${parent ? layoutKeyOf(parent) : ''}`;
}
