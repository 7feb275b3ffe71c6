import type { Point } from '@blitkit/core';
import type { RootView } from '../app/root-view.ts';
import { controlAt } from '../input/hit-test.ts';
import { type HostNode, textOf } from '../renderer/host-node.ts';
import { found, nodeOf, queries, shownNodes } from './find.ts';
import { nodeFor } from './targets.ts';

/** A way for a test to name what was touched. */
export type TargetDescription =
  | { readonly by: 'text'; readonly text: string }
  | { readonly by: 'testId'; readonly testId: string }
  | { readonly by: 'role'; readonly role: string; readonly name: string; readonly index?: number }
  | { readonly by: 'point'; readonly point: Point };

function isFoundByText(view: RootView, text: string, node: HostNode): boolean {
  try {
    return nodeFor(view, text) === node;
  } catch {
    return false;
  }
}

/** The plainest target that leads to the control at a point of the upright screen. */
export function describeTargetAt(view: RootView, point: Point): TargetDescription {
  const control = controlAt(view.tree, point);
  const node = control?.node;
  // On a slider or a chart, the place is the meaning.
  if (!node || control.options.onDrag) return { by: 'point', point };
  const all = queries(view, () => shownNodes(view));
  const { name, role } = found(view, node);
  const { testId } = node.props;
  const text = [name, textOf(node)].find((each) => each !== '' && isFoundByText(view, each, node));
  if (text !== undefined) return { by: 'text', text };
  if (testId !== undefined && all.getAllByTestId(testId).length === 1) return { by: 'testId', testId };
  if (role === undefined) return { by: 'point', point };
  const alike = all.getAllByRole(role, { name }).map(nodeOf);
  return { by: 'role', role, name, index: alike.length > 1 ? alike.indexOf(node) : undefined };
}
