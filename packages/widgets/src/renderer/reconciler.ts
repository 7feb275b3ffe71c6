import { BlitkitError } from '@blitkit/core';
import { createContext, type ElementType, type ReactElement, type ReactNode } from 'react';
import { jsx } from 'react/jsx-runtime';
import type { Fiber } from 'react-reconciler';
import createReconciler from 'react-reconciler';
import { ConcurrentRoot, DiscreteEventPriority, NoEventPriority } from 'react-reconciler/constants.js';
import { BARE, type HostKind, HostNode, type HostProps } from './host-node.ts';
import type { HostTree } from './host-tree.ts';
import { pacer } from './pacing.ts';

/** A node with the tree that it was made for, which React does not pass to its later calls. */
interface Instance {
  readonly node: HostNode;
  readonly tree: HostTree;
}

interface HostContext {
  readonly inText: boolean;
  /** How many boxes lie around, within the screen's root or an overlay. */
  readonly depth: number;
  /** The context inside a box that is here. */
  deeper?: HostContext;
}

/** The props of a host element. `host` keeps its identity while nothing in it changes. */
interface ElementProps {
  readonly host: HostProps;
  /** A text's characters, where they need no nodes of their own. */
  readonly literal: string;
}

type ElementKind = Exclude<HostKind, 'string'>;
type Fault = (error: unknown, info: { componentStack?: string | null }) => void;

// A scene holds no more, and at about twice this Yoga overruns its stack and corrupts its memory.
const DEEPEST_NESTING = 199;
const AT_ROOT: HostContext = { inText: false, depth: 0 };
const IN_TEXT: HostContext = { inText: true, depth: 0 };
const TYPES = { box: 'blitkit-box', text: 'blitkit-text', layer: 'blitkit-layer', span: 'blitkit-span' } as const;
const KINDS: Readonly<Record<string, ElementKind>> = {
  'blitkit-box': 'box',
  'blitkit-text': 'text',
  'blitkit-layer': 'layer',
  'blitkit-span': 'span',
};
const nothing = (): void => {};
const never = (): boolean => false;
const none = (): null => null;

let priority: number = NoEventPriority;

const hostConfig = {
  rendererPackageName: 'blitkit',
  rendererVersion: '1',
  extraDevToolsConfig: null,
  supportsMutation: true,
  supportsPersistence: false,
  supportsHydration: false,
  // The gallery runs it beside react-dom.
  isPrimaryRenderer: false,
  supportsMicrotasks: true,
  scheduleMicrotask: (task: () => void): void => pacer.schedule(task),
  scheduleTimeout: (task: () => void, delay?: number): unknown => setTimeout(task, delay),
  cancelTimeout: (timer: ReturnType<typeof setTimeout>): void => clearTimeout(timer),
  noTimeout: -1,

  getRootHostContext: (): HostContext => AT_ROOT,
  getChildHostContext(parent: HostContext, type: string): HostContext {
    if (type === TYPES.text || type === TYPES.span) return IN_TEXT;
    const around = type === TYPES.layer ? AT_ROOT : parent;
    around.deeper ??= { inText: false, depth: around.depth + 1 };
    return around.deeper;
  },
  shouldSetTextContent: never,
  createInstance(
    type: string,
    { host, literal }: ElementProps,
    tree: HostTree,
    context: HostContext,
    fiber: Fiber,
  ): Instance {
    if (!Object.hasOwn(KINDS, type))
      throw new BlitkitError(
        `<${type}> is not a blitkit component; use Box, Label and the others from blitkit/widgets`,
      );
    if (type === TYPES.span && !context.inText)
      throw new BlitkitError('a Span is a part of a Label; put it inside one');
    if (type !== TYPES.span && context.inText)
      throw new BlitkitError('a Label can hold only text; put the other components beside it, in a Row');
    if (context.depth >= DEEPEST_NESTING)
      throw new BlitkitError(`boxes are nested more than ${DEEPEST_NESTING} deep; is a component rendering itself?`);
    const node = new HostNode(KINDS[type], host);
    node.literal = literal;
    node.fiber = fiber;
    return { node, tree };
  },
  createTextInstance(text: string, tree: HostTree, context: HostContext): Instance {
    if (!context.inText) {
      const shown = text.length > 40 ? `${text.slice(0, 40)}...` : text;
      throw new BlitkitError(`the text ${JSON.stringify(shown)} is outside a Label; write <Label>${shown}</Label>`);
    }
    const node = new HostNode('string', BARE);
    node.literal = text;
    return { node, tree };
  },
  appendInitialChild({ node }: Instance, child: Instance): void {
    node.children.push(child.node);
    child.node.parent = node;
  },
  finalizeInitialChildren: never,
  getPublicInstance: ({ node }: Instance): HostNode => node,

  appendChild: ({ tree, node }: Instance, child: Instance): void => tree.insert(node, child.node),
  insertBefore: ({ tree, node }: Instance, child: Instance, before: Instance): void =>
    tree.insert(node, child.node, before.node),
  removeChild: ({ tree, node }: Instance, child: Instance): void => tree.remove(node, child.node),
  appendChildToContainer: (tree: HostTree, child: Instance): void => tree.insert(tree.root, child.node),
  insertInContainerBefore: (tree: HostTree, child: Instance, before: Instance): void =>
    tree.insert(tree.root, child.node, before.node),
  removeChildFromContainer: (tree: HostTree, child: Instance): void => tree.remove(tree.root, child.node),
  clearContainer: nothing,
  commitUpdate({ tree, node }: Instance, _type: string, _before: ElementProps, { host, literal }: ElementProps): void {
    tree.update(node, host);
    tree.setString(node, literal);
  },
  commitTextUpdate: ({ tree, node }: Instance, _before: string, text: string): void => tree.setString(node, text),
  hideInstance: ({ tree, node }: Instance): void => tree.suspend(node, true),
  hideTextInstance: ({ tree, node }: Instance): void => tree.suspend(node, true),
  unhideInstance: ({ tree, node }: Instance): void => tree.suspend(node, false),
  unhideTextInstance: ({ tree, node }: Instance): void => tree.suspend(node, false),
  prepareForCommit: none,
  resetAfterCommit(tree: HostTree): void {
    pacer.noteCommit();
    tree.onCommit();
  },

  // Every update is urgent: it is rendered in a microtask, or by the next flush if the pacer holds it back.
  resolveUpdatePriority: (): number => priority || DiscreteEventPriority,
  getCurrentUpdatePriority: (): number => priority,
  setCurrentUpdatePriority(next: number): void {
    priority = next;
  },

  NotPendingTransition: null,
  HostTransitionContext: createContext(null),
  bindToConsole: (method: 'log', values: unknown[]): (() => void) => console[method].bind(console, ...values),
  resolveEventTimeStamp: (): number => -1.1,
  preloadInstance: (): boolean => true,
  maySuspendCommit: never,
  maySuspendCommitOnUpdate: never,
  maySuspendCommitInSyncRender: never,
  shouldAttemptEagerTransition: never,
  resolveEventType: none,
  getInstanceFromNode: none,
  getInstanceFromScope: none,
  getSuspendedCommitReason: none,
  startSuspendingCommit: none,
  waitForCommitToBeReady: none,
  afterActiveInstanceBlur: nothing,
  beforeActiveInstanceBlur: nothing,
  detachDeletedInstance: nothing,
  preparePortalMount: nothing,
  prepareScopeUpdate: nothing,
  requestPostPaintCallback: nothing,
  resetFormInstance: nothing,
  suspendInstance: nothing,
  suspendOnActiveViewTransition: nothing,
  trackSchedulerEvent: nothing,
};

const reconciler = createReconciler(hostConfig as unknown as Parameters<typeof createReconciler>[0]);
// Fast Refresh finds renderers in this way.
reconciler.injectIntoDevTools();

/** Children as one string, if they are only strings, numbers and nothing. */
function literalOf(children: ReactNode): string | undefined {
  if (typeof children === 'string') return children;
  if (typeof children === 'number') return String(children);
  if (children === undefined || children === null || typeof children === 'boolean') return '';
  if (!Array.isArray(children)) return undefined;
  let joined = '';
  for (const child of children) {
    const piece = literalOf(child);
    if (piece === undefined) return undefined;
    joined += piece;
  }
  return joined;
}

/** The element for one host node. */
export function hostElement(
  kind: ElementKind,
  host: HostProps & { ref?: (node: HostNode | null) => void },
  children?: ReactNode,
): ReactElement {
  const literal = kind === 'text' ? literalOf(children) : undefined;
  const props = { host, literal: literal ?? '', ref: host.ref, children: literal === undefined ? children : undefined };
  return jsx(TYPES[kind] as ElementType, props);
}

/** Binds React to a tree. Returns the function that gives it an element, to be rendered by the next `flushReact`. */
export function createReactRoot(tree: HostTree, onUncaught: Fault, onCaught: Fault): (element: ReactNode) => void {
  const container: unknown = reconciler.createContainer(
    tree,
    ConcurrentRoot,
    null,
    false,
    null,
    '',
    onUncaught,
    onCaught,
    nothing,
    nothing,
    null,
  );
  return (element) => void reconciler.updateContainerSync(element, container, null, null);
}

/** Whether React is rendering or committing now, so that it cannot be flushed. */
export function reactIsBusy(): boolean {
  return reconciler.isAlreadyRendering();
}

/** Renders and commits every waiting update, and runs its effects. */
export function flushReact(): void {
  do reconciler.flushSyncWork();
  while (reconciler.flushPassiveEffects());
}
