import { intersect, isEmpty, overlaps, type Point, type Rect, translate } from '@blitkit/core';
import { clipOf, distanceTo, scrollShift } from '../renderer/geometry.ts';
import type { HostNode } from '../renderer/host-node.ts';
import type { HostTree } from '../renderer/host-tree.ts';
import { liveRoots, panelOf, shownLayers } from '../renderer/layers.ts';
import type { ControlLink, ControlOptions } from '../renderer/links.ts';
import { isPressable, stopsTouches } from './hit-test.ts';

/** What a press would act on, and what the operator would take it to mean. */
export interface PressTarget {
  /** The control; or where there is none, the overlay or screen that has the input. */
  readonly owner: ControlLink | HostNode;
  readonly disabled: boolean;
  /** Its subject if it has one, and otherwise its words and whether it is on. */
  readonly meaning: unknown;
}

interface Words {
  text: string;
}

interface Entry extends Words {
  readonly control: ControlLink;
  readonly options: ControlOptions;
  readonly props: HostNode['props'];
  readonly corner: Point;
  /** The message of the dialog or banner that it answers. */
  readonly message: Words | undefined;
}

interface Region {
  readonly rect: Rect;
  /** Absent for something that only covers what is below it. */
  readonly entry: Entry | undefined;
}

// A live reading in a control's label does not make it another control.
const NUMBERS = /[\d\s.,:+-]+/g;

export function sameTarget(a: PressTarget, b: PressTarget): boolean {
  return a.owner === b.owner && a.disabled === b.disabled && Object.is(a.meaning, b.meaning);
}

/** Where the controls are at one moment, kept after the tree has changed. One is made for every scene, so it is cheap. */
export class ControlMap {
  readonly #entries: Entry[] = [];
  /** Lowest first. */
  readonly #regions: Region[] = [];
  readonly #nothing: PressTarget;
  readonly #focus: ControlLink | undefined;

  constructor(tree: HostTree, focus: ControlLink | undefined) {
    const [lowest] = liveRoots(tree);
    this.#nothing = { owner: lowest, disabled: false, meaning: undefined };
    this.#focus = focus;
    if (tree.controls.size === 0) return;
    const roots = [tree.root, ...shownLayers(tree)];
    for (const root of roots.slice(roots.indexOf(lowest))) {
      const { layer } = root.props;
      const panel = layer && panelOf(root);
      if (panel && !layer.interactive) this.#cover(panel.rect);
      else {
        const message = panel && (!layer.modal || panel.props.role === 'dialog') ? { text: '' } : undefined;
        this.#visit(root, 0, 0, root.rect, undefined, message);
      }
    }
  }

  /** The screen, or the modal overlay that blocks it. */
  get layer(): PressTarget {
    return this.#nothing;
  }

  /** What a push would act on. */
  get focused(): PressTarget {
    return this.of(this.#focus);
  }

  /** What a touch at a point of the upright screen would act on. */
  at(point: Point): PressTarget {
    return this.#target(this.#regions.findLast(({ rect }) => distanceTo(rect, point) === 0)?.entry, point);
  }

  of(control: ControlLink | undefined): PressTarget {
    return this.#target(this.#entries.find((entry) => entry.control === control));
  }

  withHotkey(key: string): PressTarget {
    return this.#target(this.#entries.findLast(({ options }) => options.hotkey === key && !options.disabled));
  }

  #target(entry: Entry | undefined, point?: Point): PressTarget {
    if (!entry) return this.#nothing;
    const { control, options, props, corner, text, message } = entry;
    const words = `${props.name ?? text}\0${message?.text}`.replace(NUMBERS, '');
    const meaning =
      point && options.subjectAt
        ? options.subjectAt({ x: point.x - corner.x, y: point.y - corner.y })
        : (options.subject ?? (options.subjectAt ? undefined : `${props.value === true} ${words}`));
    return { owner: control, disabled: Boolean(options.disabled), meaning };
  }

  #cover(rect: Rect): void {
    if (this.#regions.some((region) => overlaps(region.rect, rect))) this.#regions.push({ rect, entry: undefined });
  }

  #visit(node: HostNode, x: number, y: number, clip: Rect, around: Entry | undefined, message?: Words): void {
    const { props, rect } = node;
    const { control } = props;
    let entry = around;
    if (isPressable(control)) {
      const corner = { x: x + rect.x, y: y + rect.y };
      entry = { control, options: control.options, props, corner, text: '', message };
      this.#entries.push(entry);
      const visible = intersect(translate(rect, x, y), clip);
      if (!isEmpty(visible)) this.#regions.push({ rect: visible, entry });
    } else if (!around && this.#regions.length > 0 && stopsTouches(node))
      this.#cover(intersect(translate(rect, x, y), clip));
    if (node.kind === 'text') {
      const words = entry ?? message;
      if (words) words.text += node.text;
      return;
    }
    if (node.children.length === 0) return;
    const own = clipOf(node);
    const inner = own ? intersect(translate(own, x + rect.x, y + rect.y), clip) : clip;
    const shift = scrollShift(node);
    for (const child of node.children)
      if (child.inFlow && !child.hidden)
        this.#visit(child, x + rect.x + shift.x, y + rect.y + shift.y, inner, entry, message);
  }
}
