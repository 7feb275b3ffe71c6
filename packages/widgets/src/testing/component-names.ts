import { isValidElement } from 'react';
import type { Fiber } from 'react-reconciler';
import * as exported from '../index.ts';
import { type HostNode, textOf } from '../renderer/host-node.ts';

/** The component that a host node is part of, as its user would call it. */
export interface Owner {
  readonly component: string;
  /** The component's outermost node. */
  readonly node: HostNode;
}

const LONGEST_TEXT = 32;
/** What other components are made of. These are named only where nothing better is. */
const BOXES = /^(Box|Row|Column|DrawnBox|Canvas|Spacer|Overlay)$/;
const LEAVES = /^(Label|Icon|Image)$/;
/** These draw nothing themselves. */
const WRAPPERS = /Provider$|^(TextStyle|ErrorBoundary|Simulate|Story|Decorator)$/;
/** These hold the app's components, though not as their children. */
const PAGERS = /^Navigator$/;

// By export, since a bundler may rename functions. A fiber holds what `memo` wraps, not the wrapper.
const BUILT_IN: ReadonlyMap<unknown, string> = new Map(
  Object.entries(exported)
    .filter(([name]) => /^[A-Z][a-z]/.test(name))
    .map(([name, value]) => [(value as { type?: unknown }).type ?? value, name]),
);

function holdsElements({ children }: { children?: unknown }): boolean {
  return [children].flat(2).some(isValidElement);
}

/**
 * The nearest built-in component that draws the node itself, such as the Button around a Label. Failing that, a Label
 * stands for itself, and a Box for the component that rendered it.
 */
export function ownerOf(start: HostNode): Owner {
  let node = start;
  let best: Owner | undefined;
  for (let fiber: Fiber | null | undefined = start.fiber?.return; fiber; fiber = fiber.return) {
    // A layer only places its panel.
    if (typeof fiber.type === 'string' && fiber.stateNode.node.inFlow) node = fiber.stateNode.node;
    if (typeof fiber.type !== 'function') continue;
    const builtIn = BUILT_IN.get(fiber.type);
    const component: string = builtIn ?? fiber.type.displayName ?? fiber.type.name;
    if (!component || WRAPPERS.test(component) || BOXES.test(builtIn ?? '')) continue;
    if (!builtIn || LEAVES.test(builtIn)) {
      if (!best || (builtIn && best.node === node)) best = { component, node };
      continue;
    }
    const isContainer = PAGERS.test(builtIn) || (holdsElements(fiber.memoizedProps) && !node.props.control);
    return best && isContainer && best.node !== node ? best : { component, node };
  }
  return best ?? { component: start.parent ? 'Box' : 'screen', node: start };
}

function describeValue(node: HostNode): string {
  const { value } = node.props;
  if (value === undefined) return '';
  return ` = ${typeof value === 'number' ? Number(value.toPrecision(6)) : JSON.stringify(value).slice(0, LONGEST_TEXT)}`;
}

/** Such as `Readout "Pressure" = 4.2`. */
export function describeOwner({ component, node }: Owner): string {
  const text = node.props.name ?? (node.kind === 'text' || node.props.role ? textOf(node) : node.props.testId);
  const short = text && text.length > LONGEST_TEXT ? `${[...text].slice(0, LONGEST_TEXT).join('')}...` : text;
  return `${component}${short ? ` ${JSON.stringify(short)}` : ''}${describeValue(node)}`;
}
