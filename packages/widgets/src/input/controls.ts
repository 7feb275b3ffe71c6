import { reachableRect } from '../renderer/geometry.ts';
import { describeNode, type HostNode } from '../renderer/host-node.ts';
import type { HostTree } from '../renderer/host-tree.ts';
import { liveRoots } from '../renderer/layers.ts';
import type { ControlLink } from '../renderer/links.ts';
import type { InputEnvironment } from './environment.ts';

/** Calls one of a control's handlers. */
export function callControl(
  env: InputEnvironment,
  { node }: ControlLink,
  name: string,
  handler: () => unknown,
): unknown {
  return callFrom(env, node, () => `${name} of ${node ? describeNode(node) : 'a control'}`, handler);
}

/** Calls a handler on behalf of a node, by which a write that it begins can later tell whether it is still in sight. */
export function callFrom(
  env: InputEnvironment,
  node: HostNode | undefined,
  what: () => string,
  handler: () => unknown,
): unknown {
  const outer = env.caller;
  env.caller = node;
  const result = env.guard(what, handler);
  env.caller = outer;
  return result;
}

/** Whether a control can take input now: it is enabled, can be seen or scrolled to, and no dialog blocks it. */
export function isUsable(control: ControlLink, tree: HostTree): boolean {
  const { node } = control;
  if (!node?.shown || node.props.control !== control || control.options.disabled) return false;
  return liveRoots(tree).includes(node.root) && reachableRect(node) !== undefined;
}

/** The enabled controls under a node, in the order in which they were written. */
export function controlsIn(node: HostNode, found: ControlLink[] = []): ControlLink[] {
  const { control } = node.props;
  if (control && !control.options.disabled && reachableRect(node)) found.push(control);
  for (const child of node.children) if (child.inFlow && !child.hidden) controlsIn(child, found);
  return found;
}
