import type { Rect } from '@blitkit/core';
import { BlitkitError } from '@blitkit/core';
import type { RootView } from '../app/root-view.ts';
import { screenRect, visibleRect } from '../renderer/geometry.ts';
import { describeNode, type HostNode, textOf } from '../renderer/host-node.ts';
import { shownLayers } from '../renderer/layers.ts';

/** The whole text, or a pattern within it. */
export type TextMatch = string | RegExp;

/** A component that a test has found. Its properties are live. */
export interface Found extends Queries {
  readonly role: string | undefined;
  /** Its `name`, or else its text. */
  readonly name: string;
  /** All the text inside it. */
  readonly text: string;
  readonly value: string | number | boolean | undefined;
  /** `pending` or `failed` while a control's asynchronous commit is. */
  readonly commitStatus: 'idle' | 'pending' | 'failed';
  /** Where it is on the upright screen. */
  readonly rect: Rect;
  /** Whether any of it is on screen and not clipped away. */
  readonly visible: boolean;
  /** These three are of the control that it is, or is inside. */
  readonly disabled: boolean;
  readonly focused: boolean;
  readonly pressed: boolean;
}

/** Ways to find components that are not hidden. `get` throws unless there is exactly one; `query` allows none. */
export interface Queries {
  getByText(text: TextMatch): Found;
  queryByText(text: TextMatch): Found | undefined;
  getAllByText(text: TextMatch): Found[];
  getByRole(role: string, options?: { name?: TextMatch }): Found;
  queryByRole(role: string, options?: { name?: TextMatch }): Found | undefined;
  getAllByRole(role: string, options?: { name?: TextMatch }): Found[];
  getByTestId(testId: string): Found;
  queryByTestId(testId: string): Found | undefined;
  getAllByTestId(testId: string): Found[];
}

const MOST_LISTED = 40;
const nodes = new WeakMap<Found, HostNode>();

export function nodeOf(found: Found): HostNode | undefined {
  return nodes.get(found);
}

function descend(node: HostNode): HostNode[] {
  return [node, ...node.children.filter((child) => child.inFlow && !child.hidden).flatMap(descend)];
}

/** Every node that is not hidden, overlays last. */
export function shownNodes({ tree }: RootView): HostNode[] {
  return [tree.root, ...shownLayers(tree)].flatMap(descend);
}

function matches(text: string, match: TextMatch): boolean {
  return typeof match === 'string' ? text === match.normalize() : text.search(match) >= 0;
}

const nameOf = (node: HostNode): string => node.props.name ?? textOf(node);
const show = (match: TextMatch): string => (typeof match === 'string' ? JSON.stringify(match) : String(match));

export function nameMatches(node: HostNode, match: TextMatch): boolean {
  return matches(nameOf(node), match);
}

function controlAround(node: HostNode): HostNode['props']['control'] {
  return node.props.control ?? (node.inFlow && node.parent ? controlAround(node.parent) : undefined);
}

export function found(view: RootView, node: HostNode): Found {
  const result: Found = {
    ...queries(view, () => descend(node)),
    get role() {
      return node.props.role;
    },
    get name() {
      return nameOf(node);
    },
    get text() {
      return textOf(node);
    },
    get value() {
      return node.props.value;
    },
    get commitStatus() {
      return node.props.commitStatus ?? 'idle';
    },
    get rect() {
      return screenRect(node);
    },
    get visible() {
      return node.shown && visibleRect(node) !== undefined;
    },
    get disabled() {
      return Boolean(controlAround(node)?.options.disabled);
    },
    get focused() {
      return view.input.focus.shown !== undefined && view.input.focus.shown === controlAround(node);
    },
    get pressed() {
      return view.input.presses.holds(controlAround(node));
    },
  };
  nodes.set(result, node);
  return result;
}

export function queries(view: RootView, scope: () => HostNode[]): Queries {
  const finder = <Args extends unknown[]>(
    describe: (...args: Args) => string,
    test: (node: HostNode, ...args: Args) => boolean,
  ) => {
    const all = (...args: Args): Found[] =>
      scope()
        .filter((node) => test(node, ...args))
        .map((node) => found(view, node));
    const query = (...args: Args): Found | undefined => {
      const results = all(...args);
      if (results.length > 1)
        throw new BlitkitError(
          `${results.length} components have ${describe(...args)}; narrow the search, or use getAllBy`,
        );
      return results[0];
    };
    const get = (...args: Args): Found => {
      const result = query(...args);
      if (result) return result;
      const known = scope()
        .filter((node) => node.props.role ?? node.props.testId)
        .slice(0, MOST_LISTED)
        .map(describeNode);
      throw new BlitkitError(`nothing has ${describe(...args)}. There is:\n  ${known.join('\n  ') || 'nothing'}`);
    };
    return [get, query, all] as const;
  };
  const [getByText, queryByText, getAllByText] = finder(
    (text: TextMatch) => `the text ${show(text)}`,
    (node, text) => node.kind === 'text' && matches(node.text, text),
  );
  const [getByRole, queryByRole, getAllByRole] = finder<Parameters<Queries['getByRole']>>(
    (role, options) => `the role ${role}${options?.name === undefined ? '' : ` and the name ${show(options.name)}`}`,
    (node, role, options) =>
      node.props.role === role && (options?.name === undefined || nameMatches(node, options.name)),
  );
  const [getByTestId, queryByTestId, getAllByTestId] = finder(
    (testId: string) => `the test id ${show(testId)}`,
    (node, testId) => node.props.testId === testId,
  );
  return {
    getByText,
    queryByText,
    getAllByText,
    getByRole,
    queryByRole,
    getAllByRole,
    getByTestId,
    queryByTestId,
    getAllByTestId,
  };
}
