import { rect, type Vector } from '@blitkit/core';
import { cornersOf } from '../../vector/extent.ts';
import { IDENTITY, type Matrix, multiply, scalesOf, transformPoint } from '../../vector/matrix.ts';
import { fillOutline, strokeOutline } from '../../vector/outline.ts';
import type { Path } from '../../vector/path.ts';
import type { Pen } from '../../vector/stroke.ts';
import type { Ink, Item, Shape, Stencil } from '../model.ts';
import type { Budget } from './budget.ts';
import { filtered, layerOf, type Mark, type Patch, polygonPatch, type StencilMarks } from './marks.ts';
import { type FontSource, textPatches } from './text-marks.ts';

/** What an app has changed in the items of a part. Colours are `0xRRGGBB`. */
export interface Changes {
  /** In place of each fill, or `none` to leave fills out. */
  readonly fill?: number | 'none';
  /** Fill the shapes that have no fill too. */
  readonly fillsOutlines?: boolean;
  readonly stroke?: number;
  readonly text?: number;
  /** Dashes along its lines, or along all its outlines if it has no lines. `offset` is in pixels. */
  readonly flow?: { readonly color: number; readonly offset: number; readonly onFilled: boolean };
  /** Show what `visibility` hides. */
  readonly revealed?: boolean;
}

/** What stays the same throughout one picture of a drawing. */
export interface Setting {
  readonly currentColor: number;
  readonly fontAt: FontSource;
  readonly budget: Budget;
}

/** The pixels from one dash of a flow to the next. */
export const FLOW_PERIOD = 16;

function recoloured(own: Ink, color: number | undefined): Ink {
  return color === undefined ? own : { kind: 'color', color, opacity: own.opacity };
}

function pathInPixels(path: Path, matrix: Matrix): Path {
  const move = (point: Vector): Vector => transformPoint(matrix, point);
  return path.map(({ start, segments, closed }) => ({
    start: move(start),
    segments: segments.map((segment) => segment.map(move)),
    closed,
  }));
}

function shapePatches(shape: Shape, view: Matrix, changes: Changes): Patch[] {
  const { path, pen, fixedPen, hardEdges } = shape;
  const matrix = multiply(view, shape.matrix);
  const patches: Patch[] = [];
  const own: Ink | undefined =
    shape.fill ?? (changes.fillsOutlines ? { kind: 'color', color: 0, opacity: 1 } : undefined);
  if (own && changes.fill !== 'none')
    patches.push(
      polygonPatch(fillOutline(path, matrix), shape.fillRule, recoloured(own, changes.fill), view, !hardEdges),
    );
  if (shape.stroke) {
    const outline = fixedPen
      ? strokeOutline(pathInPixels(path, matrix), pen, IDENTITY)
      : strokeOutline(path, pen, matrix);
    const patch = polygonPatch(outline, 'nonzero', recoloured(shape.stroke, changes.stroke), view, !hardEdges);
    patches.splice(shape.strokeFirst ? 0 : 1, 0, patch);
  }
  const { flow } = changes;
  if (flow && (flow.onFilled || (shape.stroke && !shape.fill))) {
    const lineWidth = shape.stroke ? pen.width * (fixedPen ? 1 : Math.min(...scalesOf(matrix))) : 0;
    // It leaves a whole number of pixels to each side, so that a line on the grid has sharp dashes.
    const width = lineWidth >= 4 ? lineWidth - 2 * Math.round(lineWidth / 4) : lineWidth || 2;
    const dash = [FLOW_PERIOD / 2, FLOW_PERIOD / 2];
    const dashed: Pen = { width, cap: 'butt', join: pen.join, miterLimit: 4, dash, dashOffset: -flow.offset };
    const ink: Ink = { kind: 'color', color: flow.color, opacity: 1 };
    patches.push(polygonPatch(strokeOutline(pathInPixels(path, matrix), dashed, IDENTITY), 'nonzero', ink, view));
  }
  return patches;
}

export function stencilMarksOf({ content, by }: Stencil, view: Matrix, setting: Setting): StencilMarks {
  return { by, marks: marksOf([content], view, {}, setting) };
}

/** Takes items to pixels by `view`. */
export function marksOf(items: readonly Item[], view: Matrix, changes: Changes, setting: Setting): Mark[] {
  return items.flatMap((item): Mark[] => {
    if (item.kind === 'group') {
      const { hidden, invisible, opacity = 1, stencils = [], filter, blend = 'normal' } = item;
      if (hidden || (invisible && !changes.revealed)) return [];
      const { stroke, revealed } = changes;
      const inner = item.markers ? { fill: stroke, stroke, revealed } : changes;
      const marks = filtered(marksOf(item.children, view, inner, setting), filter, view);
      const isolates = item.isolated && marks.some((mark) => 'blend' in mark && mark.blend !== 'normal');
      if (marks.length === 0 || (opacity === 1 && stencils.length === 0 && blend === 'normal' && !isolates))
        return marks;
      const shapes = stencils.map((stencil) => stencilMarksOf(stencil, view, setting));
      return [{ ...layerOf(marks, opacity, shapes), blend }];
    }
    let patches: Patch[];
    if (item.kind === 'shape') patches = shapePatches(item, view, changes);
    else if (item.kind === 'text')
      patches = textPatches(item, view, setting.fontAt, (own) => recoloured(own, changes.text));
    else {
      const { bitmap, matrix } = item;
      const corners = cornersOf(rect(0, 0, bitmap.width, bitmap.height), multiply(view, matrix));
      patches =
        changes.fill === 'none'
          ? []
          : [polygonPatch([corners], 'nonzero', { kind: 'bitmap', bitmap, matrix, opacity: 1 }, view)];
    }
    for (const { edges } of patches) setting.budget.spend(16 * edges + 100);
    return patches;
  });
}
