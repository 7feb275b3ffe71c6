import type { Size } from '@blitkit/core';
import { type Font, layoutParagraph, type Paragraph } from '@blitkit/fonts';
import type { SceneNode, TextNode } from '@blitkit/scene';
import type { Appearance, HostNode } from './host-node.ts';

const LINE_END = /[\n\r\u2028\u2029]/;
const SHARE_OF_SLACK = { left: 0, top: 0, center: 0.5, middle: 0.5, right: 1, bottom: 1 } as const;

/** A text's lines. They are made once for all the sizes in which they hold, whether it is measured or painted. */
function layOut(node: HostNode, font: Font, width: number, height: number): Paragraph {
  const { maxLines, ellipsis, rtl } = node.props.appearance;
  const content = node.spans?.map(({ text, restyle }) => ({ text, font: restyle(font) })) ?? node.text;
  const options = { width, height, maxLines, ellipsis, direction: rtl ? 'rtl' : 'ltr' } as const;
  node.wrapped = layoutParagraph(content, font, options, node.wrapped);
  return node.wrapped;
}

/** The size that a text asks for when it may be `room` whole pixels wide, which can be `Infinity`. */
export function measureText(node: HostNode, room: number): Size {
  const { font } = node.props.appearance;
  if (!font) return { width: 0, height: 0 };
  const { width, height, shortened } = layOut(node, font, room, Infinity);
  // Shortened text asks for all its room, so that it is shortened in the same place when it is painted.
  return { width: shortened && room < Infinity ? room : width, height };
}

/** Whether a text may lose lines however wide it is, and so asks for all the room that it is offered. */
export function mayLoseLines({ props, text }: HostNode): boolean {
  return props.appearance.maxLines !== undefined && LINE_END.test(text);
}

function sideOf({ align = 'start', rtl = false }: Appearance): 'left' | 'center' | 'right' {
  if (align !== 'start' && align !== 'end') return align;
  return rtl === (align === 'start') ? 'right' : 'left';
}

/** Adds the scene nodes of a text that has been laid out: one for each run of each line. */
export function paintText(node: HostNode, nodes: SceneNode[]): void {
  const { appearance } = node.props;
  const { font, color, verticalAlign = 'middle' } = appearance;
  if (!font || !color) return;
  const area = node.textArea;
  const block = layOut(node, font, area.width, area.height);
  node.block = block;
  const top = area.y + Math.floor((area.height - block.height) * SHARE_OF_SLACK[verticalAlign]);
  for (let row = 0; row < block.lines.length; row++) {
    const line = block.lines[row];
    const left = area.x + Math.floor((area.width - line.width) * SHARE_OF_SLACK[sideOf(appearance)]);
    for (let place = 0; place < line.runs.length; place++) {
      const run = line.runs[place];
      const text: TextNode = {
        type: 'text',
        key: place ? `line${row}.${place}` : row ? `line${row}` : 'line0',
        x: left + run.x,
        y: top + line.top + block.baseline - run.font.baseline,
        text: run.text,
        font: run.font,
        color: node.spans?.[run.span]?.color ?? color,
      };
      if (run.direction === 'rtl') text.direction = 'rtl';
      nodes.push(text);
    }
  }
}
