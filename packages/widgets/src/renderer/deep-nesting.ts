import { Edge, type Node } from 'yoga-layout/load';
import type { HostNode } from './host-node.ts';
import { forgetMeasurements } from './measurements.ts';
import { mayLoseLines } from './text.ts';
import { markDirty, shrinkOf } from './yoga-nodes.ts';
import { dependsOnEarlierLayouts } from './yoga-style.ts';

// Yoga measures a box that takes its content's size more than once for each such box around it, and remembers only
// eight answers, so the time doubles every level or two. In a deep nest, every few levels a box is measured alone and
// pinned to that size, which Yoga then takes on trust. The layout is the same, provided that the box fits.
const DEEP = 8;
const LEVELS_BETWEEN_PINS = 3;

/** Whether a box is as large as its content, whatever is around it. */
function takesContentSize(node: HostNode): boolean {
  const { width, height, aspectRatio, flexGrow, position, alignSelf = 'auto' } = node.props.style;
  const alignment = alignSelf === 'auto' ? (node.parent?.props.style.alignItems ?? 'stretch') : alignSelf;
  const sized = (width ?? height ?? aspectRatio) !== undefined;
  return alignment !== 'stretch' && !sized && !flexGrow && !shrinkOf(node) && position !== 'absolute';
}

/** The most boxes of that kind on a path down from a node. */
function nestingOf(node: HostNode): number {
  let deepest = 0;
  for (const child of node.children)
    if (child.inYogaParent && child.kind === 'box')
      deepest = Math.max(deepest, nestingOf(child) + (takesContentSize(child) ? 1 : 0));
  return deepest;
}

/** Whether a node's own layout could change with the room that it is offered, though it fits. */
function usesSpareRoom(node: HostNode): boolean {
  const { style, appearance } = node.props;
  const { flexWrap, flexGrow, aspectRatio, maxWidth, maxHeight } = style;
  if ((flexWrap ?? aspectRatio ?? maxHeight ?? appearance.scrollAxis) !== undefined || mayLoseLines(node)) return true;
  // A box that takes its content's size has room to share out only if it grows itself.
  if (flexGrow && node.parent?.props.style.flexGrow) return true;
  // What fits is not held back by a maximum of all the room.
  if (maxWidth === '100%') return dependsOnEarlierLayouts({ ...style, maxWidth: undefined });
  return maxWidth !== undefined || node.dependsOnEarlierLayouts;
}

/** Pins boxes in deep nests until the next layout, and gives them. It calls `prepare` before it measures any. */
export function pinDeepNesting(root: HostNode, prepare: () => void): readonly HostNode[] {
  const pins: HostNode[] = [];
  if (nestingOf(root) < DEEP) return pins;
  prepare();
  // Gives the levels since the last pin, or NaN if nothing around the node can be pinned.
  const visit = (node: HostNode): number => {
    let levels = usesSpareRoom(node) ? Number.NaN : 0;
    for (const child of node.children) if (child.inYogaParent) levels = Math.max(levels, visit(child));
    if (node === root || node.kind !== 'box' || !node.yoga || !takesContentSize(node)) return levels;
    if (!(levels + 1 >= LEVELS_BETWEEN_PINS)) return levels + 1;
    node.yoga.calculateLayout(undefined, undefined);
    const { width, height } = node.yoga.getComputedLayout();
    node.yoga.setWidth(width);
    node.yoga.setHeight(height);
    pins.push(node);
    return 0;
  };
  visit(root);
  root.adjustments.push(() => pins.forEach(unpin));
  return pins;
}

function unpin({ yoga, props: { style } }: HostNode): void {
  yoga?.setWidth(style.width ?? 'auto');
  yoga?.setHeight(style.height ?? 'auto');
}

function across(measure: (edge: Edge) => number): number {
  return measure(Edge.Left) + measure(Edge.Right);
}

function fitsAcross(pinned: HostNode): boolean {
  let needed = (pinned.yoga as Node).getWidth().value;
  for (let node = pinned; node.inYogaParent && node.parent; node = node.parent) {
    const [child, box] = [node.yoga as Node, node.parent.yoga as Node];
    needed += across(
      (edge) => child.getComputedMargin(edge) + box.getComputedPadding(edge) + box.getComputedBorder(edge),
    );
    if (needed > box.getComputedWidth() + 0.01) return false;
  }
  return true;
}

/** What Yoga has learnt from measuring a box alone could stand in for an answer in less room. */
function forgetAll(node: HostNode): void {
  if (node.kind === 'text') forgetMeasurements(node);
  else markDirty(node.yoga as Node);
  for (const child of node.children) if (child.inYogaParent) forgetAll(child);
}

/**
 * Frees the pinned boxes that are too wide for their place, where their text would wrap, and the pins around them, whose
 * sizes were measured with theirs. Gives the others.
 */
export function unpinWhatOverflows(pins: readonly HostNode[]): readonly HostNode[] {
  if (pins.length === 0) return pins;
  const wrong = new Set<HostNode>();
  for (const pin of pins)
    if (!fitsAcross(pin)) for (let node: HostNode | undefined = pin; node; node = node.parent) wrong.add(node);
  for (const pin of pins)
    if (wrong.has(pin)) {
      unpin(pin);
      forgetAll(pin);
    }
  return pins.filter((pin) => !wrong.has(pin));
}
