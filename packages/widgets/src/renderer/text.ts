import type { Size } from '@blitkit/core';
import { type TextBlock, wrapText } from '@blitkit/fonts';
import type { SceneNode } from '@blitkit/scene';
import type { HostNode } from './host-node.ts';

const LINE_END = /[\n\r\u2028\u2029]/;
const SHARE_OF_SLACK = { left: 0, top: 0, center: 0.5, middle: 0.5, right: 1, bottom: 1 } as const;

/** A text's lines. Text that fits on one line is wrapped once, for all the widths that it is measured and painted in. */
function wrap(node: HostNode, room: number, maxLines: number | undefined): TextBlock | undefined {
  const { font, ellipsis } = node.props.appearance;
  if (!font) return undefined;
  const last = node.wrapped;
  if (last && last.width <= room) return last;
  const block = wrapText(node.text, font, room, { maxLines, ellipsis });
  if (block.lines.length === 1 && block.lines[0].text === node.text) node.wrapped = block;
  return block;
}

/** The size that a text asks for when it may be `room` whole pixels wide, which can be `Infinity`. */
export function measureText(node: HostNode, room: number): Size {
  const { font, maxLines } = node.props.appearance;
  const block = wrap(node, room, maxLines);
  if (!block || !font) return { width: 0, height: 0 };
  // Shortened text asks for all its room, so that it is shortened in the same place when it is painted.
  return { width: block.shortened && room < Infinity ? room : block.width, height: block.lines.length * font.height };
}

/** Whether a text may lose lines however wide it is, and so asks for all the room that it is offered. */
export function mayLoseLines({ props, text }: HostNode): boolean {
  return props.appearance.maxLines !== undefined && LINE_END.test(text);
}

/** Adds the scene nodes of a text that has been laid out. */
export function paintText(node: HostNode, nodes: SceneNode[]): void {
  const { font, color, align = 'left', verticalAlign = 'middle', maxLines = Infinity } = node.props.appearance;
  if (!font || !color) return;
  const area = node.textArea;
  const linesThatFit = Math.max(1, Math.floor(area.height / font.height));
  node.block = wrap(node, area.width, Math.min(maxLines, linesThatFit));
  const lines = node.block?.lines ?? [];
  const top = area.y + Math.floor((area.height - lines.length * font.height) * SHARE_OF_SLACK[verticalAlign]);
  for (let index = 0; index < lines.length; index++) {
    const { text, width } = lines[index];
    const x = area.x + Math.floor((area.width - width) * SHARE_OF_SLACK[align]);
    nodes.push({
      type: 'text',
      key: index ? `line${index}` : 'line0',
      x,
      y: top + index * font.height,
      text,
      font,
      color,
    });
  }
}
