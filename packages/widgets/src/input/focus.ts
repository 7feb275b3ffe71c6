import { sameRect } from '@blitkit/core';
import { reachableRect, screenRect, visibleRect } from '../renderer/geometry.ts';
import type { HostNode } from '../renderer/host-node.ts';
import { liveRoots, shownLayers } from '../renderer/layers.ts';
import type { ControlLink } from '../renderer/links.ts';
import { callControl, controlsIn, isUsable } from './controls.ts';
import type { InputEnvironment } from './environment.ts';
import { isFocusStop, reveal } from './reveal.ts';

/** A page that is to have the focus after the next layout. */
interface Entering {
  readonly page: HostNode;
  readonly preferred: ControlLink | undefined;
  readonly byInput: boolean;
}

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
  /** The subject that the current control had at the last review. */
  #subject: unknown;
  /** The focus is where it is because what the operator chose has gone. */
  #inherited = false;
  #entering: Entering | undefined;

  constructor(env: InputEnvironment) {
    this.#env = env;
    this.#visible = env.settings.showFocus;
  }

  /** The control that shows the focus. */
  get shown(): ControlLink | undefined {
    return this.#showing;
  }

  /** The control that has the focus, shown or not; under a dialog, the one that had it before. */
  get current(): ControlLink | undefined {
    return this.#before.values().next().value ?? this.#current;
  }

  /** Moves the focus into a page at the next review: to `preferred` if that can take it, or else to its first control. */
  enter(page: HostNode, preferred: ControlLink | undefined, byInput: boolean): void {
    this.#entering = { page, preferred, byInput };
  }

  /** Takes the focus as the operator's choice from now on. True if it was not, in which case a push should do no more. */
  adopt(): boolean {
    const inherited = this.#inherited;
    this.#inherited = false;
    return inherited;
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

  /**
   * Called after each layout: follows dialogs as they open and close, and leaves controls that have gone. `byInput`
   * says that the changes answer an event.
   */
  review(byInput: boolean): void {
    const { tree } = this.#env;
    let wanted = this.#current;
    let opened = false;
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
      if (modal === modals.at(-1)) [wanted, this.#stopIndex, opened] = [undefined, 0, true];
    }
    const entering = this.#entering;
    this.#entering = undefined;
    if (entering)
      wanted = [entering.preferred, ...controlsIn(entering.page)].find((each) => each && this.#canTake(each)) ?? wanted;
    for (const { props } of tree.autoFocused.splice(0))
      if (props.control && this.#canTake(props.control)) wanted = props.control;
    if (wanted && !this.#canTake(wanted)) wanted = undefined;
    // Opening and closing a dialog or a page puts the focus somewhere on purpose; a neighbour merely inherits it.
    const placed = byInput && wanted !== this.#current && (wanted !== undefined || opened);
    if (this.#subjectHasChanged() || (!placed && wanted !== this.#current && this.#currentHasGone()))
      this.#inherited = true;
    if (entering) this.#inherited = !entering.byInput || !wanted;
    if (!wanted && this.#visible) {
      const stops = this.#stops();
      wanted = stops[Math.min(this.#stopIndex, stops.length - 1)];
    }
    if (wanted !== this.#current || (wanted?.node && this.#visible && this.#wasDisplaced(wanted.node)))
      this.#set(wanted);
    this.#layoutKey = wanted?.node ? layoutKeyOf(wanted.node) : '';
    this.#subject = wanted?.options.subject;
  }

  #subjectHasChanged(): boolean {
    const subject = this.#current?.options.subject;
    return subject !== undefined && this.#subject !== undefined && subject !== this.#subject;
  }

  /** As opposed to being blocked by a dialog, after which it has the focus again. */
  #currentHasGone(): boolean {
    if (!this.#current) return false;
    const { node, options } = this.#current;
    if (!node?.shown || options.disabled || node.root.props.layer?.interactive === false) return true;
    return node.props.control !== this.#current || !reachableRect(node) || !isFocusStop(this.#current);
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
    if (control !== this.#current) this.#subject = undefined;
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
