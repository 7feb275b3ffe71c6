import { areaOf, clamp, intersect, isEmpty, rect } from '@blitkit/core';
import type { Bitmap } from '../../images/bitmap.ts';
import { resample } from '../../images/resample.ts';
import { gradientShader, type Shader, withAlpha } from '../../vector/gradient.ts';
import { IDENTITY, invert, type Matrix, multiply, scalesOf, scaling } from '../../vector/matrix.ts';
import { bitmapShader } from '../../vector/sample.ts';
import type { Ink } from '../model.ts';
import type { Mark, Patch } from './marks.ts';
import { marksOf, type Setting } from './marks-of.ts';
import { reachOf, runFilter } from './run-filter.ts';
import type { Surface } from './surface.ts';

const LARGEST_TILE = 1024;
// A shader's pixel takes about this many times as long as a plain one.
const SHADING_WORK = 4;

function patternShader({ tile, size }: Extract<Ink, { kind: 'pattern' }>, matrix: Matrix, setting: Setting): Shader {
  const [scaleX, scaleY] = scalesOf(matrix);
  const [width, height] = [size.width * scaleX, size.height * scaleY].map((side) =>
    clamp(Math.round(side) || 1, 1, LARGEST_TILE),
  );
  const toTile = scaling(width / size.width, height / size.height);
  const bitmap = setting.budget.withSurface(rect(0, 0, width, height), (surface) => {
    paintMarks(surface, marksOf([tile], toTile, {}, setting), setting);
    return surface.toBitmap(surface.area);
  });
  return bitmapShader(bitmap, multiply(toTile, invert(matrix) ?? IDENTITY), 'repeat');
}

/** A picture that is shown smaller is averaged first, since blending four pixels would skip the others. */
function pictureShader(bitmap: Bitmap, matrix: Matrix, { budget }: Setting): Shader {
  const [width, height] = scalesOf(matrix).map((scale, axis) => {
    const side = axis === 0 ? bitmap.width : bitmap.height;
    return clamp(Math.round(side * scale) || 1, 1, side);
  });
  const whole = rect(0, 0, bitmap.width, bitmap.height);
  const shrinks = width < bitmap.width || height < bitmap.height;
  if (shrinks) budget.spend(SHADING_WORK * areaOf(whole));
  const toBitmap = multiply(scaling(width / bitmap.width, height / bitmap.height), invert(matrix) ?? IDENTITY);
  return bitmapShader(shrinks ? resample(bitmap, whole, { width, height }, true) : bitmap, toBitmap, 'edge');
}

function colorsOf({ ink, view }: Patch, setting: Setting): number | Shader {
  if (ink.kind === 'color') return withAlpha(ink.color === 'current' ? setting.currentColor : ink.color, 1);
  const matrix = multiply(view, ink.matrix);
  setting.budget.spend(10_000);
  if (ink.kind === 'gradient') return gradientShader(ink.shape, ink.stops, ink.spread, matrix);
  return ink.kind === 'pattern' ? patternShader(ink, matrix, setting) : pictureShader(ink.bitmap, matrix, setting);
}

export function paintMarks(surface: Surface, marks: readonly Mark[], setting: Setting): void {
  const { budget } = setting;
  for (const mark of marks) {
    const area = intersect(mark.bounds, surface.area);
    if (isEmpty(area)) continue;
    if ('ink' in mark) {
      budget.spend(areaOf(area) * (mark.ink.kind === 'color' ? 1 : SHADING_WORK));
      surface.paint(area, mark.coverage(area), colorsOf(mark, setting), mark.ink.opacity);
      continue;
    }
    if ('steps' in mark) {
      const reach = reachOf(mark.steps, mark.matrix);
      const needed = rect(area.x - reach, area.y - reach, area.width + 2 * reach, area.height + 2 * reach);
      budget.withSurface(Number.isFinite(2 * reach) ? intersect(mark.bounds, needed) : area, (layer) => {
        paintMarks(layer, mark.marks, setting);
        runFilter(layer, mark.steps, mark.matrix, setting);
        surface.cover(layer, 1);
      });
      continue;
    }
    budget.withSurface(area, (layer) => {
      paintMarks(layer, mark.marks, setting);
      for (const stencil of mark.stencils)
        budget.withSurface(area, (mask) => {
          paintMarks(mask, stencil.marks, setting);
          layer.maskWith(mask, stencil.by);
        });
      surface.cover(layer, mark.opacity, mark.blend);
    });
  }
}
