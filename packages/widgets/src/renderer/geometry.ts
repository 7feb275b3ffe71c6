import type { Point } from 'blitkit/driver';
import type { Rect } from 'blitkit/scene';
import type { HostNode } from './host-node.ts';
import { viewportOf } from './scrollbar.ts';

export function sameRect(a: Rect, b: Rect): boolean {
  return a.x === b.x && a.y === b.y && a.width === b.width && a.height === b.height;
}

/** What two rectangles share, if anything. */
export function overlapOf(a: Rect, b: Rect): Rect | undefined {
  const [x, y] = [Math.max(a.x, b.x), Math.max(a.y, b.y)];
  const width = Math.min(a.x + a.width, b.x + b.width) - x;
  const height = Math.min(a.y + a.height, b.y + b.height) - y;
  return width > 0 && height > 0 ? { x, y, width, height } : undefined;
}

/** 0 for a point inside. */
export function distanceTo(rect: Rect, { x, y }: Point): number {
  return Math.max(rect.x - x, x - (rect.x + rect.width - 1), rect.y - y, y - (rect.y + rect.height - 1), 0);
}

export function clamp(value: number, low: number, high: number): number {
  return Math.max(low, Math.min(high, value));
}

/** Where a box's scrolling puts the origin of its children. */
export function scrollShift({ props: { look } }: HostNode): Point {
  const shift = 0 - (look.scrollOffset ?? 0);
  return look.scrollAxis === 'x' ? { x: shift, y: 0 } : { x: 0, y: shift };
}

/** The part of a box that its children show through, if it clips them. Roots clip to the screen. */
export function clipOf(node: HostNode): Rect | undefined {
  const { look } = node.props;
  const clips = look.clip || look.scrollAxis || node.root === node;
  return clips ? { x: 0, y: 0, ...viewportOf(node.rect, look) } : undefined;
}

function climb(node: HostNode, visit: (rect: Rect, parent: HostNode) => Rect | undefined): Rect | undefined {
  let rect: Rect | undefined = node.rect;
  for (let child = node; rect && child.inFlow && child.parent; child = child.parent) {
    const { parent } = child;
    const shift = scrollShift(parent);
    rect = visit({ ...rect, x: rect.x + shift.x, y: rect.y + shift.y }, parent);
    if (rect) rect = { ...rect, x: rect.x + parent.rect.x, y: rect.y + parent.rect.y };
  }
  return rect;
}

function clipBy(rect: Rect, parent: HostNode): Rect | undefined {
  return overlapOf(rect, clipOf(parent) ?? rect);
}

/** Where a node is on the upright screen. */
export function screenRect(node: HostNode): Rect {
  return climb(node, (rect) => rect) ?? node.rect;
}

/** The part of a node that no ancestor clips away, if any. */
export function visibleRect(node: HostNode): Rect | undefined {
  return climb(node, clipBy);
}

/** The part of a node that would show if its ancestors scrolled to it. */
export function reachableRect(node: HostNode): Rect | undefined {
  return climb(node, (rect, parent) => {
    const axis = parent.props.look.scrollAxis;
    return clipBy(axis ? { ...rect, [axis]: 0 } : rect, parent);
  });
}
