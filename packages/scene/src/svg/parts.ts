import { BlitkitError, describeValue, nearestNames, type Vector } from '@blitkit/core';
import { extentOf } from '../vector/extent.ts';
import { IDENTITY } from '../vector/matrix.ts';
import { centreOf, geometryOf, shapesOf } from './geometry.ts';
import type { Group } from './model.ts';

/** An element that has an id. */
export class Part {
  readonly group: Group;
  /** From the root down to the part itself. */
  readonly lineage: readonly Group[];
  #centre: Vector | undefined;
  #has: { shapes: boolean; fills: boolean; lines: boolean } | undefined;

  constructor(group: Group, lineage: readonly Group[]) {
    this.group = group;
    this.lineage = lineage;
  }

  /** What it is made of. A line is a stroke without a fill. */
  get has(): { readonly shapes: boolean; readonly fills: boolean; readonly lines: boolean } {
    if (this.#has) return this.#has;
    const shapes = shapesOf(this.group);
    const lines = shapes.some(({ fill, stroke }) => stroke && !fill);
    this.#has = { shapes: shapes.length > 0, fills: shapes.some(({ fill }) => fill), lines };
    return this.#has;
  }

  /** What it turns about. */
  get centre(): Vector {
    if (this.#centre) return this.#centre;
    const { children, centreOffset: offset } = this.group;
    const outlines = geometryOf(children, IDENTITY);
    const box = offset && extentOf(outlines);
    this.#centre = box
      ? [box.x + box.width / 2 + offset[0], box.y + box.height / 2 + offset[1]]
      : centreOf(outlines.flat());
    return this.#centre;
  }
}

/** The elements of a drawing, by id or by label. */
export class Parts {
  readonly #byId = new Map<string, Part>();
  readonly #byLabel = new Map<string, string[]>();

  constructor(root: Group, labels: ReadonlyMap<string, string>) {
    const lineage: Group[] = [];
    const visit = (group: Group): void => {
      lineage.push(group);
      if (group.id) this.#byId.set(group.id, new Part(group, lineage.slice()));
      for (const child of group.children) if (child.kind === 'group') visit(child);
      lineage.pop();
    };
    visit(root);
    for (const [id, label] of labels) {
      const ids = this.#byLabel.get(label) ?? [];
      if (this.#byId.has(id) && ids.push(id) === 1) this.#byLabel.set(label, ids);
    }
  }

  get ids(): string[] {
    return [...this.#byId.keys()];
  }

  get(name: string): Part {
    const labelled = this.#byLabel.get(name) ?? [];
    const part = this.#byId.get(name) ?? (labelled.length === 1 ? this.#byId.get(labelled[0]) : undefined);
    if (part) return part;
    const list = (names: readonly string[]): string => names.slice(0, 8).map(describeValue).join(', ');
    if (labelled.length > 1)
      throw new BlitkitError(`several elements have the label ${describeValue(name)}; use an id: ${list(labelled)}`);
    const names = [...new Set([...this.#byLabel.keys(), ...this.ids])];
    const near = nearestNames(String(name), names);
    const known =
      names.length > 0 ? `it has ${list(names)}${names.length > 8 ? ' and more' : ''}` : 'it was saved without ids';
    throw new BlitkitError(
      `nothing that is drawn has the id ${describeValue(name)}; ${near.length > 0 ? `did you mean ${list(near)}?` : known}`,
    );
  }
}
