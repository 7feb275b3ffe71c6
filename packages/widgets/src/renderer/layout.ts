import type { Point, Rect, Size } from '@blitkit/core';
import { sameRect } from '@blitkit/core';
import { Edge, type Node } from 'yoga-layout';
import type { HostNode } from './host-node.ts';

const NO_REMAINDER: Point = { x: 0, y: 0 };

// Yoga works in 32-bit floats, so two sums that should be equal may differ slightly.
const snap = (value: number): number => (Number.isFinite(value) ? Math.round(value * 64) / 64 : 0);
const round = (value: number): number => Math.floor(snap(value) + 0.5);

/** Lays out the screen's root or an overlay. Nodes that Yoga left alone are not visited. `onLaidOut` is told of the rest. */
export function layOut(root: HostNode, screen: Size, onLaidOut: (node: HostNode) => void): void {
  if (!root.yoga?.isDirty() && root.rect.width === screen.width) return;
  root.yoga?.calculateLayout(screen.width, screen.height);
  readLayout(root, NO_REMAINDER, onLaidOut);
}

// Both edges are rounded, rather than the size, so that neighbours meet with no gap and no overlap.
function readLayout(node: HostNode, inherited: Point, onLaidOut: (node: HostNode) => void): void {
  const { yoga } = node;
  if (!yoga || node.hidden) return;
  yoga.markLayoutSeen();
  const { left, top, width, height } = yoga.getComputedLayout();
  const [exactX, exactY] = [inherited.x + left, inherited.y + top];
  const [x, y] = [round(exactX), round(exactY)];
  const [wholeWidth, wholeHeight] = [Number.isInteger(snap(width)), Number.isInteger(snap(height))];
  const rect = {
    x,
    y,
    width: wholeWidth ? snap(width) : round(exactX + width) - x,
    height: wholeHeight ? snap(height) : round(exactY + height) - y,
  };
  if (rect.width !== node.rect.width || rect.height !== node.rect.height) node.repaint();
  else if (x !== node.rect.x || y !== node.rect.y) node.regroup();
  node.rect = rect;
  onLaidOut(node);

  if (node.kind === 'text') {
    const area = insideOf(yoga, rect);
    if (!sameRect(area, node.textArea)) node.repaint();
    node.textArea = area;
    return;
  }
  // A box of whole pixels passes nothing on, so it looks the same wherever it stands.
  const remainder = { x: wholeWidth ? 0 : exactX - x, y: wholeHeight ? 0 : exactY - y };
  const shifted = remainder.x !== node.remainder.x || remainder.y !== node.remainder.y;
  node.remainder = remainder;
  for (const child of node.children)
    if (child.inFlow && (shifted || child.yoga?.hasNewLayout())) readLayout(child, remainder, onLaidOut);
}

function insetOf(yoga: Node, edge: Edge): number {
  return round(yoga.getComputedPadding(edge) + yoga.getComputedBorder(edge));
}

function insideOf(yoga: Node, { width, height }: Size): Rect {
  const [x, y] = [insetOf(yoga, Edge.Left), insetOf(yoga, Edge.Top)];
  return {
    x,
    y,
    width: Math.max(0, width - x - insetOf(yoga, Edge.Right)),
    height: Math.max(0, height - y - insetOf(yoga, Edge.Bottom)),
  };
}

/** How far a box's children reach along an axis, with their margins and its padding. */
export function contentLength(node: HostNode, axis: 'x' | 'y'): number {
  const edge = axis === 'y' ? Edge.Bottom : Edge.Right;
  let end = 0;
  for (const { inFlow, hidden, yoga, rect } of node.children)
    if (inFlow && !hidden && yoga)
      end = Math.max(
        end,
        (axis === 'y' ? rect.y + rect.height : rect.x + rect.width) + round(yoga.getComputedMargin(edge)),
      );
  return node.yoga ? end + insetOf(node.yoga, edge) : end;
}
