import { type Appearance, BARE, HostNode, type HostProps } from './host-node.ts';
import { remeasure } from './measurements.ts';
import { joinContent, textAround } from './text-content.ts';
import { createYogaNode, freeYogaNode, updateYogaNode } from './yoga-nodes.ts';

function sameAppearance(a: Appearance, b: Appearance): boolean {
  for (const name in b) if (a[name as keyof Appearance] !== b[name as keyof Appearance]) return false;
  return true;
}

/**
 * Inside an overlay's panel, siblings are counted from the start at each opening. It then gives the scene that it gave
 * the last time, which the PIP layer may still hold. These keys are negative, so that none is taken for a page's.
 */
function sceneKeyOf({ key, parent }: HostNode): number {
  const inPanel = parent && parent.kind !== 'layer' && (parent.sceneKey < 0 || parent.parent?.kind === 'layer');
  return inPanel ? --parent.lastChildKey : key;
}

/** The committed tree of one screen. React changes it through these methods, which keep Yoga and the paint caches in step. */
export class HostTree {
  readonly root: HostNode = new HostNode('box', BARE);
  readonly layers: Set<HostNode> = new Set();
  /** Nodes whose `onLayout` or scrolling may need to be told of a new size. */
  readonly measured: Set<HostNode> = new Set();
  /** Nodes that are, or have been, controls. */
  readonly controls: Set<HostNode> = new Set();
  /** Controls that have asked for the focus as they appeared. */
  readonly autoFocused: HostNode[] = [];
  readonly onCommit: () => void;
  /** Texts that have changed since they were measured. Those that are hidden wait until something is shown. */
  #changedTexts: HostNode[] = [];
  readonly #changedHiddenTexts = new Set<HostNode>();
  #hasShownMore = false;
  #lastKey = 0;

  constructor(onCommit: () => void) {
    this.onCommit = onCommit;
    createYogaNode(this.root);
  }

  insert(parent: HostNode, child: HostNode, before?: HostNode): void {
    if (child.parent) this.#unlink(child.parent, child);
    parent.children.splice(before ? parent.children.indexOf(before) : parent.children.length, 0, child);
    child.parent = parent;
    if (textAround(parent)) this.#joinStrings(parent);
    else {
      if (!child.yoga) this.#attach(child);
      this.#showOrHide(child);
    }
  }

  remove(parent: HostNode, child: HostNode): void {
    this.#unlink(parent, child);
    this.#detach(child);
    this.#joinStrings(parent);
  }

  update(node: HostNode, props: HostProps): void {
    const before = node.props;
    if (props === before) return;
    node.props = props;
    if (node.kind === 'span') {
      this.#joinStrings(node);
      return;
    }
    updateYogaNode(node, before);
    this.#link(node);
    if (!sameAppearance(before.appearance, props.appearance)) node.repaint();
    if (before.hidden !== props.hidden) this.#showOrHide(node);
  }

  /** Sets the characters of a `string`, or those that a `text` was given directly. */
  setString(node: HostNode, literal: string): void {
    if (literal === node.literal) return;
    node.literal = literal;
    this.#joinStrings(node);
  }

  suspend(node: HostNode, suspended: boolean): void {
    node.suspended = suspended;
    if (textAround(node.parent)) this.#joinStrings(node);
    else this.#showOrHide(node);
  }

  /** Mirrors the screen's root, or stops. */
  setDirection(rtl: boolean): void {
    if (rtl !== Boolean(this.root.props.appearance.rtl)) this.update(this.root, { style: {}, appearance: { rtl } });
  }

  /** Tells Yoga of the changed texts that need another size. Call it before laying out. */
  remeasureTexts(): void {
    if (this.#hasShownMore) {
      for (const node of this.#changedHiddenTexts) this.#changedTexts.push(node);
      this.#changedHiddenTexts.clear();
      this.#hasShownMore = false;
    }
    if (this.#changedTexts.length === 0) return;
    const changed = this.#changedTexts;
    this.#changedTexts = [];
    for (const node of changed)
      if (node.shown) remeasure(node);
      else if (node.yoga) this.#changedHiddenTexts.add(node);
  }

  /** Frees every Yoga node. */
  dispose(): void {
    this.#detach(this.root);
  }

  #attach(node: HostNode): void {
    node.key = ++this.#lastKey;
    node.sceneKey = sceneKeyOf(node);
    const yoga = createYogaNode(node);
    this.#link(node);
    if (node.props.control?.options.autoFocus) this.autoFocused.push(node);
    if (node.kind === 'layer') this.layers.add(node);
    if (node.kind === 'text') this.#joinStrings(node);
    else {
      let place = 0;
      for (const child of node.children) {
        this.#attach(child);
        child.inYogaParent = child.inFlow && !child.hidden;
        if (child.inYogaParent && child.yoga) yoga.insertChild(child.yoga, place++);
      }
    }
  }

  // A hidden node is taken out of Yoga's tree, where it would lose its layout and have to be measured again.
  #showOrHide(node: HostNode): void {
    const { parent, yoga } = node;
    if (!node.hidden) this.#hasShownMore = true;
    if (!parent?.yoga || !yoga || !node.inFlow || node.inYogaParent !== node.hidden) return;
    if (node.hidden) parent.yoga.removeChild(yoga);
    else {
      let place = 0;
      for (const sibling of parent.children)
        if (sibling === node) break;
        else if (sibling.inYogaParent) place++;
      parent.yoga.insertChild(yoga, place);
    }
    node.inYogaParent = !node.hidden;
    parent.regroup();
  }

  #link(node: HostNode): void {
    const { control, scroll, onLayout } = node.props;
    if (control) {
      control.node = node;
      this.controls.add(node);
    }
    if (scroll || onLayout) this.measured.add(node);
  }

  #unlink(parent: HostNode, child: HostNode): void {
    parent.children.splice(parent.children.indexOf(child), 1);
    child.parent = undefined;
    if (child.inYogaParent && child.yoga) parent.yoga?.removeChild(child.yoga);
    child.inYogaParent = false;
    if (child.inFlow) parent.regroup();
  }

  #detach(node: HostNode): void {
    node.undoAdjustments();
    freeYogaNode(node);
    this.layers.delete(node);
    this.controls.delete(node);
    this.measured.delete(node);
    this.#changedHiddenTexts.delete(node);
    for (const child of node.children) this.#detach(child);
  }

  #joinStrings(piece: HostNode): void {
    const node = textAround(piece);
    if (!node || !joinContent(node)) return;
    if (node.measurements.length > 0) this.#changedTexts.push(node);
    node.repaint();
  }
}
