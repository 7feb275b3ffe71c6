import { type Point, type Rect, type Size, sameRect } from '@blitkit/core';
import { Edge, type Node } from 'yoga-layout/load';
import type { HostNode } from './host-node.ts';

const NO_REMAINDER: Point = { x: 0, y: 0 };

// Yoga works in 32-bit floats, so two sums that should be equal may differ slightly.
const snap = (value: number): number => (Number.isFinite(value) ? Math.round(value * 64) / 64 : 0);
const round = (value: number): number => Math.floor(snap(value) + 0.5);

/** Copies Yoga's results into the nodes, in whole pixels. It visits only what Yoga laid out, and tells `onLaidOut` of each. */
export function readLayout(node: HostNode, onLaidOut: (node: HostNode) => void, inherited = NO_REMAINDER): void {
  const { yoga } = node;
  if (!yoga) return;
  yoga.markLayoutSeen();
  const { left, top, width, height } = yoga.getComputedLayout();
  const exactX = inherited.x + left;
  const exactY = inherited.y + top;
  const x = round(exactX);
  const y = round(exactY);
  const wholeWidth = Number.isInteger(snap(width));
  const wholeHeight = Number.isInteger(snap(height));
  // Both edges are rounded, rather than the size, so that neighbours meet with no gap and no overlap.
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
    const area = textAreaOf(node, yoga);
    if (!sameRect(area, node.textArea)) node.repaint();
    node.textArea = area;
    return;
  }
  // A box of whole pixels passes nothing on, so it looks the same wherever it stands.
  const remainder = { x: wholeWidth ? 0 : exactX - x, y: wholeHeight ? 0 : exactY - y };
  const shifted = remainder.x !== node.remainder.x || remainder.y !== node.remainder.y;
  node.remainder = remainder;
  for (const child of node.children)
    if (child.inYogaParent && (shifted || child.yoga?.hasNewLayout())) readLayout(child, onLaidOut, remainder);
}

function insetOf(yoga: Node, edge: Edge): number {
  return round(yoga.getComputedPadding(edge) + yoga.getComputedBorder(edge));
}

function isPadded({ props: { style } }: HostNode): boolean {
  for (const name in style) if (name.startsWith('padding')) return true;
  return false;
}

function textAreaOf(node: HostNode, yoga: Node): Rect {
  const { width, height }: Size = node.rect;
  if (!isPadded(node)) return { x: 0, y: 0, width, height };
  const [x, y] = [insetOf(yoga, Edge.Left), insetOf(yoga, Edge.Top)];
  return {
    x,
    y,
    width: Math.max(0, width - x - insetOf(yoga, Edge.Right)),
    height: Math.max(0, height - y - insetOf(yoga, Edge.Bottom)),
  };
}

/** How far a box's children reach along an axis, with their margins and its padding. Right to left, it is measured from the right. */
export function contentLength(node: HostNode, axis: 'x' | 'y'): number {
  const leftwards = axis === 'x' && node.props.appearance.rtl;
  const edge = axis === 'y' ? Edge.Bottom : leftwards ? Edge.Left : Edge.Right;
  let end = 0;
  for (const { inYogaParent, yoga, rect } of node.children) {
    if (!inYogaParent || !yoga) continue;
    const reach = axis === 'y' ? rect.y + rect.height : leftwards ? node.rect.width - rect.x : rect.x + rect.width;
    end = Math.max(end, reach + round(yoga.getComputedMargin(edge)));
  }
  return node.yoga ? end + insetOf(node.yoga, edge) : end;
}
