import { clamp } from '@blitkit/core';
import { screenRect } from '../renderer/geometry.ts';
import type { HostNode } from '../renderer/host-node.ts';
import type { ControlLink, ScrollLink } from '../renderer/links.ts';
import { scrollsLeftwards } from '../renderer/scrollbar.ts';
import { controlsIn } from './controls.ts';

interface Span {
  readonly start: number;
  readonly end: number;
}

const lengthOf = ({ rect }: HostNode, { axis }: ScrollLink): number => (axis === 'y' ? rect.height : rect.width);

/** Where a node lies in the content of a scrolling ancestor. */
function spanIn(box: HostNode, scroll: ScrollLink, node: HostNode): Span {
  const [outer, inner] = [screenRect(box), screenRect(node)];
  const fromEdge = scrollsLeftwards(box.props.appearance)
    ? outer.x + outer.width - inner.x - inner.width
    : inner[scroll.axis] - outer[scroll.axis];
  const start = fromEdge + (box.props.appearance.scrollOffset ?? 0);
  return { start, end: start + lengthOf(node, scroll) };
}

function stopsInside(box: HostNode): HostNode[] {
  return controlsIn(box).flatMap(({ node, options }) =>
    node && node !== box && options.focusable !== false ? [node] : [],
  );
}

/** Scrolls a node's ancestors as little as will show it. The first and last control bring the text beyond them along. */
export function reveal(node: HostNode): void {
  let innerShift = { x: 0, y: 0 };
  for (let child = node; child.inFlow && child.parent; child = child.parent) {
    const box = child.parent;
    const { scroll, appearance } = box.props;
    if (!scroll || scroll.max === 0) continue;
    const span = spanIn(box, scroll, node);
    const [start, end] = [span.start - innerShift[scroll.axis], span.end - innerShift[scroll.axis]];
    const stops = stopsInside(box);
    let wanted = scroll.offset;
    if (stops.length > 1 && node === stops[0]) wanted = 0;
    else if (stops.length > 1 && node === stops.at(-1)) wanted = scroll.max;
    scroll.scrollTo(clamp(wanted, Math.min(start, end - lengthOf(box, scroll)), start));
    innerShift = {
      ...innerShift,
      [scroll.axis]: innerShift[scroll.axis] + scroll.offset - (appearance.scrollOffset ?? 0),
    };
  }
}

/** Whether the encoder stops at a control. */
export function isFocusStop({ node, options: { focusable = true } }: ControlLink): boolean {
  if (focusable !== 'whenNeeded') return focusable;
  const scroll = node?.props.scroll;
  if (!scroll || scroll.max === 0) return false;
  const viewport = lengthOf(node, scroll);
  const spans = stopsInside(node).map((stop) => spanIn(node, scroll, stop));
  const edges = [0, ...spans.flatMap(({ start, end }) => [start, end]), scroll.max + viewport];
  // Each stretch between controls must fit the viewport together with a control at its end.
  for (let index = 0; index < edges.length; index += 2) {
    const control = spans[Math.min(index / 2, spans.length - 1)];
    if (edges[index + 1] - edges[index] + (control ? control.end - control.start : 0) > viewport) return true;
  }
  return false;
}
