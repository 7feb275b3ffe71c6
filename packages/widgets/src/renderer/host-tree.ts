import { type Appearance, BARE, HostNode, type HostProps } from './host-node.ts';
import { createYogaNode, freeYogaNode, showYogaNode, updateYogaNode } from './yoga-nodes.ts';

function sameAppearance(a: Appearance, b: Appearance): boolean {
  for (const name in a) if (a[name as keyof Appearance] !== b[name as keyof Appearance]) return false;
  return true;
}

/** The committed tree of one screen. React changes it through these methods, which keep Yoga and the paint caches in step. */
export class HostTree {
  readonly root: HostNode = new HostNode('box', BARE);
  readonly layers: Set<HostNode> = new Set();
  /** Nodes whose `onLayout` or scrolling may need to be told of a new size. */
  readonly measured: Set<HostNode> = new Set();
  /** Controls that have asked for the focus as they appeared. */
  readonly autoFocused: HostNode[] = [];
  readonly onCommit: () => void;
  #lastKey = 0;

  constructor(onCommit: () => void) {
    this.onCommit = onCommit;
    createYogaNode(this.root);
  }

  insert(parent: HostNode, child: HostNode, before?: HostNode): void {
    if (child.parent) this.#unlink(child.parent, child);
    const index = before ? parent.children.indexOf(before) : parent.children.length;
    parent.children.splice(index, 0, child);
    child.parent = parent;
    if (child.kind === 'string') this.#joinStrings(parent);
    else {
      if (!child.yoga) this.#attach(child);
      if (child.inFlow && child.yoga && parent.yoga) {
        const place = before
          ? parent.children.slice(0, index).filter((node) => node.inFlow).length
          : parent.yoga.getChildCount();
        parent.yoga.insertChild(child.yoga, place);
        parent.regroup();
      }
    }
  }

  remove(parent: HostNode, child: HostNode): void {
    this.#unlink(parent, child);
    this.#detach(child);
    if (child.kind === 'string') this.#joinStrings(parent);
  }

  update(node: HostNode, props: HostProps): void {
    const before = node.props;
    node.props = props;
    updateYogaNode(node, before);
    this.#link(node);
    if (!sameAppearance(before.appearance, props.appearance)) node.repaint();
    else if (before.hidden !== props.hidden) node.regroup();
  }

  setString(node: HostNode, text: string): void {
    node.text = text;
    if (node.parent) this.#joinStrings(node.parent);
  }

  suspend(node: HostNode, suspended: boolean): void {
    node.suspended = suspended;
    if (node.kind === 'string' && node.parent) this.#joinStrings(node.parent);
    showYogaNode(node);
    node.regroup();
  }

  /** Frees every Yoga node. */
  dispose(): void {
    this.#detach(this.root);
  }

  #attach(node: HostNode): void {
    node.key = ++this.#lastKey;
    const yoga = createYogaNode(node);
    this.#link(node);
    if (node.props.control?.options.autoFocus) this.autoFocused.push(node);
    if (node.kind === 'layer') this.layers.add(node);
    if (node.kind === 'text') this.#joinStrings(node);
    else {
      let place = 0;
      for (const child of node.children) {
        this.#attach(child);
        if (child.inFlow && child.yoga) yoga.insertChild(child.yoga, place++);
      }
    }
  }

  #link(node: HostNode): void {
    const { control, scroll, onLayout } = node.props;
    if (control) control.node = node;
    if (scroll || onLayout) this.measured.add(node);
  }

  #unlink(parent: HostNode, child: HostNode): void {
    parent.children.splice(parent.children.indexOf(child), 1);
    child.parent = undefined;
    if (child.inFlow && child.yoga) parent.yoga?.removeChild(child.yoga);
    if (child.inFlow) parent.regroup();
  }

  #detach(node: HostNode): void {
    freeYogaNode(node);
    this.layers.delete(node);
    this.measured.delete(node);
    for (const child of node.children) this.#detach(child);
  }

  #joinStrings(node: HostNode): void {
    let joined = '';
    for (const piece of node.children) if (!piece.suspended) joined += piece.text;
    // Fonts have a glyph for each code point, so an accent has to be one with its letter.
    const text = joined.normalize();
    if (text === node.text) return;
    node.text = text;
    node.yoga?.markDirty();
    node.repaint();
  }
}
