import type { GroupNode, RectNode, SceneNode } from '@blitkit/scene';
import { scrollShift } from './geometry.ts';
import type { HostNode } from './host-node.ts';
import { thumbOf, viewportOf } from './scrollbar.ts';
import { paintText } from './text.ts';

const FOCUS_RING_WIDTH = 2;

/** A node as a scene group. A subtree in which nothing changed gives the very same group as before, unvisited. */
export function paint(node: HostNode): GroupNode {
  if (node.painted) return node.painted;
  const { appearance } = node.props;
  const { x, y, width, height } = node.rect;
  node.ownNodes ??= paintOwn(node);
  const children = node.ownNodes.slice();
  if (appearance.scrollAxis) paintScrolling(node, children);
  else paintChildren(node, children);
  if (appearance.focusRing) children.push(paintRect(node, 'focus', undefined, appearance.focusRing, FOCUS_RING_WIDTH));
  const key = node.sceneKey;
  node.painted = appearance.clip
    ? { type: 'group', key, x, y, clip: { width, height }, children }
    : { type: 'group', key, x, y, children };
  return node.painted;
}

function paintChildren(node: HostNode, nodes: SceneNode[]): void {
  for (const child of node.children) if (child.inYogaParent) nodes.push(paint(child));
}

function paintScrolling(node: HostNode, nodes: SceneNode[]): void {
  const { appearance } = node.props;
  const { x, width, height } = viewportOf(node);
  const shift = scrollShift(node);
  const children: SceneNode[] = [];
  paintChildren(node, children);
  const content: GroupNode = { type: 'group', key: 'content', x: shift.x - x, y: shift.y, children };
  nodes.push({ type: 'group', key: 'viewport', x, clip: { width, height }, children: [content] });
  const thumb = thumbOf(node.rect, appearance);
  if (thumb) nodes.push({ type: 'rect', key: 'thumb', ...thumb.rect, fill: appearance.scrollbarColor });
}

function paintOwn(node: HostNode): SceneNode[] {
  const { background, borderColor, borderWidth, draw } = node.props.appearance;
  const { width, height } = node.rect;
  const stroke = borderWidth ? borderColor : undefined;
  const nodes: SceneNode[] = background || stroke ? [paintRect(node, 'face', background, stroke, borderWidth)] : [];
  if (draw) for (const drawn of draw({ width, height }) ?? []) nodes.push(drawn);
  if (node.kind === 'text') paintText(node, nodes);
  return nodes;
}

function paintRect(node: HostNode, key: string, fill?: string, stroke?: string, strokeWidth?: number): RectNode {
  const { width, height } = node.rect;
  const { radius: asked = 0, antialias } = node.props.appearance;
  const rect: { -readonly [Name in keyof RectNode]: RectNode[Name] } = { type: 'rect', key, x: 0, y: 0, width, height };
  if (fill) rect.fill = fill;
  if (stroke) {
    rect.stroke = stroke;
    rect.strokeWidth = strokeWidth;
  }
  const radius = Math.floor(Math.min(asked, width / 2, height / 2));
  if (radius > 0) {
    rect.radius = radius;
    rect.antialias = antialias;
  }
  return rect;
}
