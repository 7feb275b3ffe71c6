import { type Config, Direction, Edge, type Node, Overflow } from 'yoga-layout/load';
import { BARE, type HostNode, type HostProps } from './host-node.ts';
import { forgetMeasurements, measureForYoga } from './measurements.ts';
import { SCROLLBAR_GUTTER } from './scrollbar.ts';
import { Yoga } from './yoga.ts';
import { applyStyle, dependsOnEarlierLayouts } from './yoga-style.ts';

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

/** A Yoga node that stands for no element. The caller frees it. */
export function createBareYogaNode(): Node {
  return Yoga.Node.create(config);
}

export function createYogaNode(node: HostNode): Node {
  const yoga = createBareYogaNode();
  live++;
  node.yoga = yoga;
  if (node.kind === 'text') yoga.setMeasureFunc((width, mode) => measureForYoga(node, width, mode));
  updateYogaNode(node, BARE);
  return yoga;
}

export function freeYogaNode(node: HostNode): void {
  if (!node.yoga) return;
  node.yoga.free();
  node.yoga = undefined;
  node.inYogaParent = false;
  live--;
}

/** Brings a node's Yoga node up to date, given the props that it was last told of. */
export function updateYogaNode(node: HostNode, before: HostProps): void {
  const { yoga } = node;
  if (!yoga) return;
  const { style, appearance } = node.props;
  const was = before.appearance;
  const isNew = before === BARE;
  if (applyStyle(yoga, before.style, style)) node.dependsOnEarlierLayouts = dependsOnEarlierLayouts(style);
  const turned = appearance.scrollAxis !== was.scrollAxis;
  if (turned) yoga.setOverflow(appearance.scrollAxis ? Overflow.Scroll : Overflow.Visible);
  const mirrored = Boolean(appearance.rtl) !== Boolean(was.rtl);
  if (mirrored || (isNew && node.parent?.props.appearance.rtl)) setDirection(node);
  if (mirrored && !isNew) node.children.forEach(setDirection);

  const gutter = appearance.gutter === 'whenNeeded' ? node.gutter : appearance.gutter === 'always';
  if (turned || gutter !== node.gutter || appearance.borderWidth !== was.borderWidth || (mirrored && gutter))
    setGutter(node, gutter);
  if (appearance.gutter !== was.gutter && !isNew) markDirty(yoga);

  if (node.kind !== 'text') {
    if (!isNew && (style.flexDirection !== before.style.flexDirection || turned)) node.children.forEach(letTextShrink);
    return;
  }
  if (isNew || style.flexShrink !== before.style.flexShrink) letTextShrink(node);
  if (isNew) return;
  const { font, maxLines, ellipsis, rtl } = appearance;
  if (font !== was.font || maxLines !== was.maxLines || ellipsis !== was.ellipsis || rtl !== was.rtl)
    forgetMeasurements(node);
}

/** Gives a scrolling box a strip for its scrollbar, or takes it away. To Yoga it is part of the border. */
export function setGutter(node: HostNode, gutter: boolean): void {
  const { yoga } = node;
  if (!yoga) return;
  const { borderWidth = 0, scrollAxis, rtl } = node.props.appearance;
  node.gutter = gutter;
  yoga.setBorder(Edge.All, borderWidth);
  if (!scrollAxis && !node.hadGutter) return;
  node.hadGutter = true;
  const side = scrollAxis === 'x' ? Edge.Bottom : rtl ? Edge.Left : Edge.Right;
  for (const edge of [Edge.Left, Edge.Right, Edge.Bottom])
    yoga.setBorder(edge, borderWidth + (gutter && edge === side ? SCROLLBAR_GUTTER : 0));
}

/** Makes Yoga forget what it has worked out for a node. It offers this only for texts, so an unused flag is flipped. */
export function markDirty(yoga: Node): void {
  if (!yoga.isDirty()) yoga.setIsReferenceBaseline(!yoga.isReferenceBaseline());
}

function setDirection({ yoga, props }: HostNode): void {
  yoga?.setDirection(props.appearance.rtl ? Direction.RTL : Direction.LTR);
}

/** A node's `flexShrink`. Text gives way along a row, where it can wrap, and never down a column, where it would lose lines. */
export function shrinkOf({ kind, props, parent }: HostNode): number {
  if (props.style.flexShrink !== undefined) return props.style.flexShrink;
  return kind === 'text' && parent?.isRow && !parent.props.appearance.scrollAxis ? 1 : 0;
}

function letTextShrink(node: HostNode): void {
  if (node.kind === 'text') node.yoga?.setFlexShrink(shrinkOf(node));
}
