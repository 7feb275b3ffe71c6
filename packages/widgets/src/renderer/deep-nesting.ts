import { Edge, type Node } from 'yoga-layout/load';
import type { HostNode } from './host-node.ts';
import { mayLoseLines } from './text.ts';
import { shrinkOf } from './yoga-nodes.ts';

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
  const { flexWrap, flexGrow, aspectRatio, maxWidth, maxHeight } = node.props.style;
  const elastic = flexWrap ?? flexGrow ?? aspectRatio ?? maxWidth ?? maxHeight ?? node.props.appearance.scrollAxis;
  return node.dependsOnEarlierLayouts || elastic !== undefined || mayLoseLines(node);
}

/** Pins boxes in deep nests until the next layout, and gives them. */
export function pinDeepNesting(root: HostNode): HostNode[] {
  const pins: HostNode[] = [];
  if (nestingOf(root) < DEEP) return pins;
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
  let needed = (pinned.yoga as Node).getComputedWidth();
  for (let node = pinned; node.inYogaParent && node.parent; node = node.parent) {
    const [child, box] = [node.yoga as Node, node.parent.yoga as Node];
    needed += across(
      (edge) => child.getComputedMargin(edge) + box.getComputedPadding(edge) + box.getComputedBorder(edge),
    );
    if (needed > box.getComputedWidth() + 0.01) return false;
  }
  return true;
}

/** Frees the pinned boxes that are too wide for their place, where their text would wrap. Gives the others. */
export function unpinWhatOverflows(pins: readonly HostNode[]): HostNode[] {
  const held = pins.filter(fitsAcross);
  for (const node of pins) if (!held.includes(node)) unpin(node);
  return held;
}
