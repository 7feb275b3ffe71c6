import { intersect, isEmpty, type Point, type Rect, translate } from '@blitkit/core';
import type { HostNode } from './host-node.ts';
import { scrollsLeftwards, viewportOf } from './scrollbar.ts';

const UNSCROLLED: Point = { x: 0, y: 0 };

/** 0 for a point inside. */
export function distanceTo(rect: Rect, { x, y }: Point): number {
  return Math.max(rect.x - x, x - (rect.x + rect.width - 1), rect.y - y, y - (rect.y + rect.height - 1), 0);
}

/** Where a box's scrolling puts the origin of its children. */
export function scrollShift({ props: { appearance } }: HostNode): Point {
  if (!appearance.scrollAxis) return UNSCROLLED;
  const offset = appearance.scrollOffset ?? 0;
  const shift = scrollsLeftwards(appearance) ? offset : 0 - offset;
  return appearance.scrollAxis === 'x' ? { x: shift, y: 0 } : { x: 0, y: shift };
}

/** The part of a box that its children show through, if it clips them. Roots clip to the screen. */
export function clipOf(node: HostNode): Rect | undefined {
  const { appearance } = node.props;
  const clips = appearance.clip || appearance.scrollAxis || node.root === node;
  return clips ? viewportOf(node) : undefined;
}

function climb(node: HostNode, visit: (rect: Rect, parent: HostNode) => Rect | undefined): Rect | undefined {
  let rect: Rect | undefined = node.rect;
  for (let child = node; rect && child.inFlow && child.parent; child = child.parent) {
    const { parent } = child;
    const shift = scrollShift(parent);
    rect = visit(translate(rect, shift.x, shift.y), parent);
    if (rect) rect = translate(rect, parent.rect.x, parent.rect.y);
  }
  return rect;
}

function clipBy(rect: Rect, parent: HostNode): Rect | undefined {
  const part = intersect(rect, clipOf(parent) ?? rect);
  return isEmpty(part) ? undefined : part;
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
    const axis = parent.props.appearance.scrollAxis;
    return clipBy(axis ? { ...rect, [axis]: 0 } : rect, parent);
  });
}
