import { areaOf, intersect, type Rect, sameRect, translate } from '@blitkit/core';
import type { CommittedFrame, Operation } from '@blitkit/scene';
import type { AttributedFrame, Cause } from '../automation/summary.ts';
import { scrollShift } from '../renderer/geometry.ts';
import type { HostNode } from '../renderer/host-node.ts';
import type { HostTree } from '../renderer/host-tree.ts';
import { panelOf, shownLayers } from '../renderer/layers.ts';
import { describeOwner, ownerOf } from './component-names.ts';

const PALETTE: Cause = { key: -2, name: 'palette' };
const CLOSED_OVERLAY: Cause = { key: -1, name: 'overlay layer' };

/** Of some siblings, the topmost that holds most of an area. */
function holderAmong(nodes: readonly HostNode[], area: Rect): HostNode | undefined {
  return nodes.findLast((node) => node.inFlow && !node.hidden && 2 * areaOf(intersect(node.rect, area)) > areaOf(area));
}

/** The deepest node that holds most of an area, which is given from the corner of the node's parent. */
function deepestHolder(node: HostNode, area: Rect): HostNode {
  const shift = scrollShift(node);
  const inside = translate(area, -node.rect.x - shift.x, -node.rect.y - shift.y);
  const child = holderAmong(node.children, inside);
  return child ? deepestHolder(child, inside) : node;
}

/**
 * Names the component behind each operation, by where it lands. Call it as the frame is sent, before the tree moves
 * on. An upload goes to the operation that uses it, which is the next with a place.
 */
export function attribute(tree: HostTree, frame: CommittedFrame): AttributedFrame {
  const { pip } = frame.scene;
  const panels = shownLayers(tree).flatMap((layer) => panelOf(layer) ?? []);
  const onPip = pip && panels.findLast(({ rect }) => sameRect(rect, pip));
  const inSoftware = panels.filter((panel) => panel !== onPip);
  const known = new Map<HostNode, Cause>();
  const causeAt = (node: HostNode): Cause => {
    if (!known.has(node)) {
      const owner = ownerOf(node);
      known.set(node, { key: owner.node.key, name: describeOwner(owner) });
    }
    return known.get(node) as Cause;
  };
  const causeOf = (operation: Operation, next: Cause | undefined): Cause => {
    if (operation.kind === 'lut') return PALETTE;
    if (operation.kind === 'pip') return onPip ? causeAt(onPip) : CLOSED_OVERLAY;
    const { outline } = operation;
    if (!outline) return next ?? causeAt(tree.root);
    const surface = 'surface' in operation ? operation.surface : undefined;
    const candidates = surface === 'main' ? inSoftware : surface === 'pip' && onPip ? [onPip] : panels;
    return causeAt(deepestHolder(holderAmong(candidates, outline) ?? tree.root, outline));
  };
  const causes: Cause[] = new Array(frame.operations.length);
  for (let index = causes.length - 1; index >= 0; index--)
    causes[index] = causeOf(frame.operations[index], causes[index + 1]);
  return { frame, causes };
}
