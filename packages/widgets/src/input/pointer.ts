import type { Point } from '@blitkit/core';
import { distanceTo, screenRect, visibleRect } from '../renderer/geometry.ts';
import type { HostNode } from '../renderer/host-node.ts';
import { liveRoots } from '../renderer/layers.ts';
import { scrollsLeftwards, thumbOf } from '../renderer/scrollbar.ts';
import { Coast } from './coast.ts';
import type { InputEnvironment } from './environment.ts';
import type { Focus } from './focus.ts';
import { controlAt, controlNear, nearestPoint, pathAt } from './hit-test.ts';
import type { Press } from './press.ts';
import type { PressFilter } from './press-filter.ts';
import type { Presses } from './presses.ts';

interface Touch {
  readonly start: Point;
  readonly path: readonly HostNode[];
  readonly press: Press | undefined;
  /** The modal overlay that it began outside of. */
  readonly outside: HostNode | undefined;
  /** Set once it has become a drag. */
  follow?: (point: Point) => void;
  /** Set once it drags a box's content, which a flick may keep moving. */
  scrollBy?: (pixels: number) => boolean;
}

/** Turns the pointer's downs, moves and ups into presses, drags and scrolls. Points are on the upright screen. */
export class Pointer {
  readonly #env: InputEnvironment;
  readonly #presses: Presses;
  readonly #focus: Focus;
  readonly #filter: PressFilter;
  readonly #coast: Coast;
  #touch: Touch | undefined;

  constructor(env: InputEnvironment, presses: Presses, focus: Focus, filter: PressFilter) {
    this.#filter = filter;
    this.#coast = new Coast(env.clock);
    this.#env = env;
    this.#presses = presses;
    this.#focus = focus;
  }

  down(start: Point): void {
    // A touch on moving content only stops it: the operator cannot have aimed at a row.
    const wasCoasting = this.#coast.stop();
    this.cancel();
    const { tree, settings } = this.#env;
    const path = pathAt(tree, start);
    const hit = controlAt(tree, start) ?? controlNear(tree, start, settings.hitSlop);
    const [lowest] = liveRoots(tree);
    const seen = !wasCoasting && this.#filter.allowsTouch(start, nearestPoint(hit, start), hit ?? lowest);
    const control = seen && !hit?.options.disabled ? hit : undefined;
    this.#focus.touch(control);
    const outside = seen && !hit && path.length === 0 && lowest.props.layer?.modal ? lowest : undefined;
    this.#touch = { start, path, outside, press: control && this.#presses.begin(control, start) };
  }

  /** Stops what is still moving after a flick. */
  stopCoasting(): void {
    this.#coast.stop();
  }

  move(point: Point): void {
    const touch = this.#touch;
    if (!touch) return;
    touch.follow ??= this.#startDrag(touch, point);
    if (touch.follow) touch.follow(point);
    else if (touch.press && !this.#isOver(touch.press, point)) touch.press.cancel();
  }

  up(point: Point): void {
    this.move(point);
    this.#env.flush();
    const touch = this.#touch;
    this.#touch = undefined;
    touch?.press?.release();
    if (touch?.scrollBy && this.#env.settings.coast) this.#coast.release(touch.scrollBy);
    const { tree, guard } = this.#env;
    if (touch?.outside && touch.outside === liveRoots(tree)[0] && pathAt(tree, point).length === 0)
      guard(
        () => 'onClose of an overlay',
        () => touch.outside?.props.layer?.onDismiss?.('outside'),
      );
  }

  cancel(): void {
    const press = this.#touch?.press;
    this.#touch = undefined;
    this.#coast.stop();
    press?.cancel();
  }

  #isOver({ control }: Press, point: Point): boolean {
    const rect = control.node && visibleRect(control.node);
    return rect !== undefined && distanceTo(rect, point) <= this.#env.settings.hitSlop;
  }

  /** The content follows the finger, unless that is on the scrollbar's thumb, which is the quick way through a long list. */
  #thumbGearingAt(box: HostNode, { x, y }: Point): number | undefined {
    const thumb = thumbOf(box.rect, box.props.appearance);
    const corner = screenRect(box);
    const onThumb = thumb && distanceTo(thumb.rect, { x: x - corner.x, y: y - corner.y }) <= this.#env.settings.hitSlop;
    return onThumb ? thumb.gearing : undefined;
  }

  #startDrag(touch: Touch, point: Point): Touch['follow'] {
    const { start, path, press } = touch;
    const [across, down] = [Math.abs(point.x - start.x), Math.abs(point.y - start.y)];
    if (Math.max(across, down) < Math.max(1, this.#env.settings.dragThreshold)) return undefined;
    const axis = across > down ? 'x' : 'y';
    const { onDrag, dragAxis = 'both' } = press?.control.options ?? {};
    if (press && !press.over && onDrag && (dragAxis === 'both' || dragAxis === axis))
      return (to) => press.drag(to, start);

    const box = path.find(({ props: { scroll } }) => scroll?.axis === axis && scroll.max > 0 && !scroll.disabled);
    const scroll = box?.props.scroll;
    if (!scroll) return undefined;
    press?.cancel();
    const onThumb = this.#thumbGearingAt(box, start);
    const gearing = (onThumb ?? -1) * (scrollsLeftwards(box.props.appearance) ? -1 : 1);
    const scrollBy = (pixels: number): boolean =>
      box.shown &&
      !scroll.disabled &&
      liveRoots(this.#env.tree).includes(box.root) &&
      scroll.scrollTo(scroll.offset + pixels * gearing);
    if (!onThumb) touch.scrollBy = scrollBy;
    let last = start[axis];
    return (to) => {
      // The knob may have shown the focus since the finger came down.
      this.#focus.touch(undefined);
      scrollBy(to[axis] - last);
      this.#coast.track(to[axis]);
      last = to[axis];
    };
  }
}
