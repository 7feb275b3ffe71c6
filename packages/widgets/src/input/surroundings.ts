import type { Clock } from '@blitkit/core';
import { reachableRect } from '../renderer/geometry.ts';
import { describeNode, type HostNode } from '../renderer/host-node.ts';
import type { HostTree } from '../renderer/host-tree.ts';
import { liveRoots } from '../renderer/layers.ts';
import type { ControlLink } from './links.ts';
import type { InputSettings } from './settings.ts';

/** Runs a user's handler and gives its result. If it throws or rejects, that is reported under the name that `what` gives. */
export type Guard = (what: () => string, handler: () => unknown) => unknown;

/** What the parts of the input model share. */
export interface Surroundings {
  readonly tree: HostTree;
  readonly clock: Clock;
  readonly settings: Required<InputSettings>;
  readonly guard: Guard;
  /** Renders what handlers have changed, so that the next event meets the screen as it now is. */
  flush(): void;
}

/** Calls one of a control's handlers. */
export function callControl(
  { guard }: Surroundings,
  { node }: ControlLink,
  name: string,
  handler: () => unknown,
): unknown {
  return guard(() => `${name} of ${node ? describeNode(node) : 'a control'}`, handler);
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
