import { Edge, type Node } from 'yoga-layout/load';
import type { HostNode } from './host-node.ts';
import { createBareYogaNode, shrinkOf } from './yoga-nodes.ts';

// When every shrinking child of a box is held at its minimum, Yoga divides by what is left of their summed factors.
// That should be 0, but is a rounding error, and children come out millions of pixels long. One more child, of no size,
// whose factor is never taken from the sum, keeps the divisor from zero.
const GUARD_FACTOR = 1 / 64;
const TOLERANCE = 0.5;
// Longer than any panel. The fault may strike while a box is only being measured, and then the box itself grows.
const ABSURD = 2 ** 14;

/** Guards each newly laid-out box under `root` that the fault may have struck. Returns whether to lay out again. */
export function guardShrinking(root: HostNode, node = root): boolean {
  let guarded = false;
  let shrinking = 0;
  for (const child of node.children) {
    if (!child.inYogaParent) continue;
    if (shrinkOf(child) > 0 && child.props.style.position !== 'absolute') shrinking++;
    if (child.kind === 'box' && child.children.length > 0 && child.yoga?.hasNewLayout() && guardShrinking(root, child))
      guarded = true;
  }
  if (shrinking < 2 || node.shrinkGuard || !isOverfull(node)) return guarded;
  addGuard(root, node);
  return true;
}

function isOverfull({ yoga, children, isRow, props }: HostNode): boolean {
  if (!yoga || (props.style.flexWrap ?? 'nowrap') !== 'nowrap') return false;
  const lengthOf = (node: Node): number => (isRow ? node.getComputedWidth() : node.getComputedHeight());
  const [before, after] = isRow ? [Edge.Left, Edge.Right] : [Edge.Top, Edge.Bottom];
  const room = lengthOf(yoga);
  let taken = yoga.getComputedPadding(before) + yoga.getComputedPadding(after);
  for (const child of children)
    if (child.inYogaParent && child.yoga && child.props.style.position !== 'absolute') taken += lengthOf(child.yoga);
  return room > ABSURD || taken > room + TOLERANCE;
}

function addGuard(root: HostNode, box: HostNode): void {
  const { yoga, isRow } = box;
  const { gap = 0, rowGap = gap, columnGap = gap } = box.props.style;
  const guard = createBareYogaNode();
  guard.setFlexBasis(1);
  guard.setFlexShrink(GUARD_FACTOR);
  if (isRow) guard.setMaxWidth(0);
  else guard.setMaxHeight(0);
  guard.setMargin(isRow ? Edge.Left : Edge.Top, -(isRow ? columnGap : rowGap));
  yoga?.insertChild(guard, yoga.getChildCount());
  box.shrinkGuard = true;
  root.adjustments.push(() => {
    box.yoga?.removeChild(guard);
    guard.free();
    box.shrinkGuard = false;
  });
}
