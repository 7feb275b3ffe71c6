import { wrapText } from '@blitkit/fonts';
import Yoga, { type Config, Display, Edge, MeasureMode, type Node, Overflow } from 'yoga-layout';
import { BARE, type HostNode, type HostProps } from './host-node.ts';
import { SCROLLBAR_GUTTER } from './scrollbar.ts';
import { applyStyle } from './yoga-style.ts';

// Yoga rounds in place, so its result would depend on earlier layouts. `readLayout` rounds instead.
const config: Config = Yoga.Config.create();
config.setPointScaleFactor(0);

let live = 0;

/**
 * How many Yoga nodes exist in this process. They live outside the JavaScript heap, so a leak shows only here.
 * @deprecated It serves blitkit's own leak tests, and says nothing about an app.
 */
export function liveLayoutNodes(): number {
  return live;
}

export function createYogaNode(node: HostNode): Node {
  const yoga = Yoga.Node.create(config);
  live++;
  node.yoga = yoga;
  if (node.kind === 'text')
    yoga.setMeasureFunc((width, mode) => {
      const { font, maxLines, ellipsis } = node.props.appearance;
      if (!font) return { width: 0, height: 0 };
      const room = mode === MeasureMode.Undefined ? Infinity : Math.max(0, Math.floor(width + 0.01));
      const block = wrapText(node.text, font, room, { maxLines, ellipsis });
      // Shortened text asks for all its room, so that it is shortened in the same place when it is painted.
      return {
        width: block.shortened && room < Infinity ? room : block.width,
        height: block.lines.length * font.height,
      };
    });
  updateYogaNode(node, BARE);
  return yoga;
}

export function freeYogaNode(node: HostNode): void {
  if (!node.yoga) return;
  node.yoga.free();
  node.yoga = undefined;
  live--;
}

/** Brings a node's Yoga node up to date, given the props that it was last told of. */
export function updateYogaNode(node: HostNode, before: HostProps): void {
  const { yoga } = node;
  if (!yoga) return;
  const { style, appearance } = node.props;
  const was = before.appearance;
  applyStyle(yoga, before.style, style);
  if (node.hidden !== Boolean(before.hidden)) showYogaNode(node);
  if (appearance.scrollAxis !== was.scrollAxis)
    yoga.setOverflow(appearance.scrollAxis ? Overflow.Scroll : Overflow.Visible);
  if (
    appearance.borderWidth !== was.borderWidth ||
    appearance.scrollLength !== was.scrollLength ||
    appearance.scrollAxis !== was.scrollAxis
  ) {
    const border = appearance.borderWidth ?? 0;
    const gutter = appearance.scrollLength ? SCROLLBAR_GUTTER : 0;
    yoga.setBorder(Edge.All, border);
    yoga.setBorder(Edge.Right, border + (appearance.scrollAxis === 'y' ? gutter : 0));
    yoga.setBorder(Edge.Bottom, border + (appearance.scrollAxis === 'x' ? gutter : 0));
  }
  if (node.kind !== 'text') {
    if (
      before !== BARE &&
      (style.flexDirection !== before.style.flexDirection || appearance.scrollAxis !== was.scrollAxis)
    )
      node.children.forEach(letTextShrink);
    return;
  }
  if (before === BARE || style.flexShrink !== before.style.flexShrink) letTextShrink(node);
  if (appearance.font !== was.font || appearance.maxLines !== was.maxLines || appearance.ellipsis !== was.ellipsis)
    yoga.markDirty();
}

export function showYogaNode(node: HostNode): void {
  node.yoga?.setDisplay(node.hidden ? Display.None : Display.Flex);
}

// Text gives way along a row, where it can wrap, and never down a column, where it would lose lines.
function letTextShrink({ kind, yoga, props, parent }: HostNode): void {
  if (kind !== 'text' || !parent) return;
  const inRow = parent.props.style.flexDirection?.startsWith('row') && !parent.props.appearance.scrollAxis;
  yoga?.setFlexShrink(props.style.flexShrink ?? (inRow ? 1 : 0));
}
