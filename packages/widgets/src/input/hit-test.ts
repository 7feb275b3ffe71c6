import type { Point } from '@blitkit/core';
import { clamp } from '@blitkit/core';
import { clipOf, distanceTo, scrollShift, visibleRect } from '../renderer/geometry.ts';
import type { HostNode } from '../renderer/host-node.ts';
import type { HostTree } from '../renderer/host-tree.ts';
import { liveRoots } from '../renderer/layers.ts';
import type { ControlLink } from '../renderer/links.ts';
import { controlsIn } from './controls.ts';

// A bare layout box lets touches through to what is below it.
export function stopsTouches({ props: { control, scroll, appearance } }: HostNode): boolean {
  return Boolean(control ?? scroll ?? appearance.background);
}

function hitIn(node: HostNode, inParent: Point): HostNode | undefined {
  const point = { x: inParent.x - node.rect.x, y: inParent.y - node.rect.y };
  const clip = clipOf(node);
  if (!clip || distanceTo(clip, point) === 0) {
    const shift = scrollShift(node);
    const scrolled = { x: point.x - shift.x, y: point.y - shift.y };
    for (let index = node.children.length - 1; index >= 0; index--) {
      const child = node.children[index];
      const hit = child.inFlow && !child.hidden && hitIn(child, scrolled);
      if (hit) return hit;
    }
  }
  return stopsTouches(node) && distanceTo(node.rect, inParent) === 0 ? node : undefined;
}

/** The topmost node at a point of the upright screen, followed by its ancestors in the same layer. Empty if there is none. */
export function pathAt(tree: HostTree, point: Point): HostNode[] {
  for (const root of liveRoots(tree).toReversed()) {
    const path: HostNode[] = [];
    for (let node = hitIn(root, point); node; node = node === root ? undefined : node.parent) path.push(node);
    if (path.length > 0) return path;
  }
  return [];
}

/** Whether a control takes presses, as opposed to only the focus. */
export function isPressable(control: ControlLink | undefined): control is ControlLink {
  return control !== undefined && control.options.focusable !== 'whenNeeded';
}

/** The control at a point, even a disabled one. */
export function controlAt(tree: HostTree, point: Point): ControlLink | undefined {
  return pathAt(tree, point)
    .map((node) => node.props.control)
    .find(isPressable);
}

/** The point of a control's visible part that is nearest to another. */
export function nearestPoint(control: ControlLink | undefined, { x, y }: Point): Point {
  const rect = control?.node && visibleRect(control.node);
  if (!rect) return { x, y };
  return { x: clamp(x, rect.x, rect.x + rect.width - 1), y: clamp(y, rect.y, rect.y + rect.height - 1) };
}

/** The nearest uncovered control within `slop` of a point, in the layer that was touched. */
export function controlNear(tree: HostTree, point: Point, slop: number): ControlLink | undefined {
  const root = pathAt(tree, point).at(-1) ?? liveRoots(tree)[0];
  let nearest: ControlLink | undefined;
  let reach = slop + 1;
  for (const control of controlsIn(root)) {
    const rect = control.node && visibleRect(control.node);
    if (!rect || distanceTo(rect, point) >= reach) continue;
    if (controlAt(tree, nearestPoint(control, point)) === control)
      [nearest, reach] = [control, distanceTo(rect, point)];
  }
  return nearest;
}
