import { wrapText } from '@blitkit/fonts';
import type { GroupNode, SceneNode } from '@blitkit/scene';
import { scrollShift } from './geometry.ts';
import type { HostNode } from './host-node.ts';
import { paintScrollbar, viewportOf } from './scrollbar.ts';

const FOCUS_RING_WIDTH = 2;
const SHARE_OF_SLACK = { left: 0, top: 0, center: 0.5, middle: 0.5, right: 1, bottom: 1 } as const;

/** A node as a scene group. A subtree in which nothing changed gives the very same group as before, unvisited. */
export function paint(node: HostNode): GroupNode {
  if (node.painted) return node.painted;
  const { appearance } = node.props;
  const { x, y, width, height } = node.rect;
  node.ownNodes ??= [...paintFace(node), ...(appearance.draw?.({ width, height }) ?? []), ...paintText(node)];
  const children = [...node.ownNodes];
  const inner = node.kind === 'text' ? [] : node.children.filter((child) => child.inFlow && !child.hidden).map(paint);
  if (appearance.scrollAxis) {
    const content: GroupNode = { type: 'group', key: 'content', ...scrollShift(node), children: inner };
    children.push({ type: 'group', key: 'viewport', clip: viewportOf(node.rect, appearance), children: [content] });
    children.push(...paintScrollbar(node.rect, appearance));
  } else for (const child of inner) children.push(child);
  if (appearance.focusRing) {
    const ring = { stroke: appearance.focusRing, strokeWidth: FOCUS_RING_WIDTH };
    children.push({ type: 'rect', key: 'focus', x: 0, y: 0, width, height, ...ring, ...cornersOf(node) });
  }
  node.painted = { type: 'group', key: node.key, x, y, ...(appearance.clip && { clip: { width, height } }), children };
  return node.painted;
}

function cornersOf({ props: { appearance }, rect }: HostNode): { radius?: number; antialias?: boolean } {
  const radius = Math.floor(Math.min(appearance.radius ?? 0, rect.width / 2, rect.height / 2));
  return radius > 0 ? { radius, antialias: appearance.antialias } : {};
}

function paintFace(node: HostNode): SceneNode[] {
  const { background, borderColor, borderWidth } = node.props.appearance;
  const border = borderColor && borderWidth ? { stroke: borderColor, strokeWidth: borderWidth } : undefined;
  if (!background && !border) return [];
  const { width, height } = node.rect;
  const fill = background && { fill: background };
  return [{ type: 'rect', key: 'face', x: 0, y: 0, width, height, ...fill, ...border, ...cornersOf(node) }];
}

function paintText(node: HostNode): SceneNode[] {
  const {
    font,
    color,
    align = 'left',
    verticalAlign = 'middle',
    maxLines = Infinity,
    ellipsis,
  } = node.props.appearance;
  if (!font || !color) return [];
  const area = node.textArea;
  const linesThatFit = Math.max(1, Math.floor(area.height / font.height));
  node.block = wrapText(node.text, font, area.width, { maxLines: Math.min(maxLines, linesThatFit), ellipsis });
  const { lines } = node.block;
  const top = area.y + Math.floor((area.height - lines.length * font.height) * SHARE_OF_SLACK[verticalAlign]);
  return lines.map(({ text, width }, index) => ({
    type: 'text',
    key: `line${index}`,
    x: area.x + Math.floor((area.width - width) * SHARE_OF_SLACK[align]),
    y: top + index * font.height,
    text,
    font,
    color,
  }));
}
