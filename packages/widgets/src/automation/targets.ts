import { BlitkitError, type Point } from '@blitkit/core';
import type { RootView } from '../app/root-view.ts';
import { isPressable, pathAt } from '../input/hit-test.ts';
import { visibleRect } from '../renderer/geometry.ts';
import { describeNode, type HostNode } from '../renderer/host-node.ts';
import { liveRoots } from '../renderer/layers.ts';
import { type Found, nameMatches, nodeOf, queries, shownNodes, type TextMatch } from './find.ts';
import type { Target } from './screen.ts';

/** The node that a target means. A text is looked for among the controls that take input, then among all labels. */
export function nodeFor(view: RootView, target: Found | TextMatch): HostNode {
  const isText = typeof target === 'string' || target instanceof RegExp;
  const node = isText ? byText(view, target) : nodeOf(target);
  if (!node) throw new BlitkitError('a target is something found by a query, a text, or a point');
  if (!node.shown) throw new BlitkitError(`${describeNode(node)} is no longer on the screen`);
  return node;
}

function byText(view: RootView, text: TextMatch): HostNode | undefined {
  const roots = liveRoots(view.tree);
  const all = shownNodes(view);
  const live = all.filter((node) => roots.includes(node.root));
  const controls = live.filter((node) => isPressable(node.props.control) && nameMatches(node, text));
  if (controls.length === 1) return controls[0];
  return nodeOf(queries(view, () => live).queryByText(text) ?? queries(view, () => all).getByText(text));
}

/** Where a finger would touch a target. */
export function pointFor(view: RootView, target: Target): Point {
  if (typeof target === 'object' && 'x' in target) return target;
  const node = nodeFor(view, target);
  const rect = visibleRect(node);
  if (!rect) throw new BlitkitError(`${describeNode(node)} is out of sight; scroll to it first`);
  const point = { x: rect.x + (rect.width >> 1), y: rect.y + (rect.height >> 1) };
  const touched = pathAt(view.tree, point).at(-1) ?? liveRoots(view.tree)[0];
  if (touched !== node.root)
    throw new BlitkitError(
      `${describeNode(node)} cannot be touched: ${describeNode(touched.children[0] ?? touched)} is in the way`,
    );
  return point;
}
