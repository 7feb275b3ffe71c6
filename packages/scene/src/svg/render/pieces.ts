import { areaOf, BoundedCache, intersect, isEmpty, type Rect } from '@blitkit/core';
import type { ImageNode } from '../../nodes/scene.ts';
import type { Matrix } from '../../vector/matrix.ts';
import type { Group, Item } from '../model.ts';
import { cutUp } from './cut-up.ts';
import { boundsOf, filtered, layerOf } from './marks.ts';
import { type Changes, marksOf, type Setting, stencilMarksOf } from './marks-of.ts';
import { paintMarks } from './paint-marks.ts';

/** All that a run of items has from the parts and groups around it. */
export interface InheritedState {
  /** From the viewBox to pixels. */
  readonly view: Matrix;
  readonly changes: Changes;
  /** The filters, clips and masks around it, from the innermost. */
  readonly effects: readonly (Pick<Group, 'filter' | 'stencils'> & { readonly view: Matrix })[];
}

// Earlier looks, such as the steps of a fan, are kept up to this many pixels. Each entry counts for a few of its own.
const KEPT_PIXELS = 2 ** 21;
const ENTRY_PIXELS = 256;

/** Makes pictures of runs of items, and keeps them: all those on show, and some earlier ones. */
export class Pieces {
  readonly #area: Rect;
  readonly #dither: boolean;
  #shown = new Map<string, readonly ImageNode[]>();
  #next = new Map<string, readonly ImageNode[]>();
  #draw: () => readonly ImageNode[] = () => [];
  readonly #earlier = new BoundedCache<readonly ImageNode[], string>(
    KEPT_PIXELS,
    () => this.#draw(),
    (nodes) =>
      nodes.reduce(
        (sum, { image }) => sum + (typeof image === 'object' ? image.width * image.height : 0),
        ENTRY_PIXELS,
      ),
  );

  constructor(area: Rect, dither: boolean) {
    this.#area = area;
    this.#dither = dither;
  }

  /** `name` must stand for these items, and for no others. */
  get(name: string, items: readonly Item[], around: InheritedState, setting: Setting): readonly ImageNode[] {
    const key = JSON.stringify([name, around.view, around.changes, around.effects.map(({ view }) => view)]);
    this.#draw = () => this.#picture(name, items, around, setting);
    const nodes = this.#shown.get(key) ?? this.#earlier.get(key);
    this.#next.set(key, nodes);
    return nodes;
  }

  /** Those that were asked for since the last call are the ones on show. */
  endFrame(): void {
    [this.#shown, this.#next] = [this.#next, new Map()];
  }

  #picture(key: string, items: readonly Item[], around: InheritedState, setting: Setting): ImageNode[] {
    let marks = marksOf(items, around.view, around.changes, setting);
    for (const { filter, stencils = [], view } of around.effects) {
      marks = filtered(marks, filter, view);
      const shapes = stencils.map((stencil) => stencilMarksOf(stencil, view, setting));
      if (shapes.length > 0) marks = [layerOf(marks, 1, shapes)];
    }
    const area = intersect(boundsOf(marks), this.#area);
    if (isEmpty(area)) return [];
    // Kept pictures take memory for as long as they are shown.
    setting.budget.spend(8 * areaOf(area));
    return setting.budget.withSurface(area, (surface): ImageNode[] => {
      paintMarks(surface, marks, setting);
      return cutUp(area, (x, y) => surface.hasInk(x, y)).map(({ area: part, stretches }, i) => ({
        type: 'image',
        key: `${key} ${i}`,
        x: part.x,
        y: part.y,
        image: surface.toBitmap(part, stretches),
        dither: this.#dither,
      }));
    });
  }
}
