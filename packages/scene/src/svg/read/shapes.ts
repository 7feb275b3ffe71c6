import { BlitkitError, NOWHERE, type Rect, type Vector } from '@blitkit/core';
import {
  ellipsePath,
  flattenPath,
  lengthOfLines,
  type Path,
  parsePath,
  pathExtent,
  pathThrough,
  rectPath,
} from '../../vector/path.ts';
import type { Pen } from '../../vector/stroke.ts';
import type { Item } from '../model.ts';
import { inkOf } from './inks.ts';
import { markersOf } from './markers.ts';
import { boxOf, lengthOf, type Scope } from './scope.ts';
import { parseNumbers } from './values.ts';
import type { XmlElement } from './xml.ts';

export const SHAPES: readonly string[] = ['path', 'rect', 'circle', 'ellipse', 'line', 'polyline', 'polygon'];

function parsePoints(text: string): Vector[] | undefined {
  const numbers = parseNumbers(text);
  if (!numbers || numbers.length % 2 !== 0) return undefined;
  return Array.from({ length: numbers.length / 2 }, (_, i) => [numbers[2 * i], numbers[2 * i + 1]]);
}

function pathOf(element: XmlElement, scope: Scope): Path {
  const { name, attributes } = element;
  const length = (attribute: string): number => lengthOf(element, attribute, scope) ?? 0;
  const negative = (): Path => scope.document.warn('a shape with a negative size is left out', element) ?? [];
  if (name === 'path')
    try {
      return parsePath(attributes.get('d')?.replace(/^none$/, '') ?? '');
    } catch (error) {
      if (!(error instanceof BlitkitError)) throw error;
      return scope.document.warn(`a path is left out: ${error.message}`, element) ?? [];
    }
  if (name === 'line')
    return pathThrough(
      [1, 2].map((end) => [length(`x${end}`), length(`y${end}`)]),
      false,
    );
  if (name.startsWith('poly'))
    return pathThrough(scope.document.read(element, 'points', parsePoints) ?? [], name === 'polygon');
  const [givenX, givenY] = (name === 'circle' ? ['r', 'r'] : ['rx', 'ry']).map((each) =>
    lengthOf(element, each, scope),
  );
  const [rx, ry] = [givenX ?? givenY ?? 0, givenY ?? givenX ?? 0];
  const box = name === 'rect' ? boxOf(element, scope, NOWHERE) : undefined;
  const least = box ? Math.min(box.width, box.height) : Math.min(rx, ry);
  if (least <= 0) return least < 0 ? negative() : [];
  return box ? rectPath(box, rx, ry) : ellipsePath(length('cx'), length('cy'), rx, ry);
}

/** With `pathLength`, dashes are measured in shares of the path. */
function penOf(element: XmlElement, path: Path, scope: Scope): Pen {
  const { pen } = scope.style;
  const claimed = pen.dash.length > 0 ? lengthOf(element, 'pathLength', scope) : undefined;
  if (!claimed || claimed < 0) return pen;
  const { width = 0, height = 0 } = pathExtent(path) ?? {};
  const unit = lengthOfLines(flattenPath(path, (width + height || 1) / 4000)) / claimed;
  return { ...pen, dash: pen.dash.map((length) => length * unit), dashOffset: pen.dashOffset * unit };
}

export function shapeItems(element: XmlElement, scope: Scope): Item[] {
  const { document, style, matrix, isClip } = scope;
  const path = pathOf(element, scope);
  document.count(
    path.reduce((sum, { segments }) => sum + segments.length, (element.attributes.get('d')?.length ?? 0) >> 5),
  );
  if (path.length === 0) return [];
  const findBox = (): Rect => pathExtent(path) ?? NOWHERE;
  const isStraight = path.every(({ segments }) => segments.length === 1 && segments[0].length === 1);
  const fill = isStraight ? undefined : inkOf(element, 'fill', scope, findBox);
  const stroke = style.pen.width > 0 ? inkOf(element, 'stroke', scope, findBox) : undefined;
  const shape: Item = {
    kind: 'shape',
    path,
    matrix,
    fill,
    fillRule: isClip ? style.clipRule : style.fillRule,
    stroke,
    pen: penOf(element, path, scope),
    fixedPen: document.valuesOf(element).get('vector-effect') === 'non-scaling-stroke',
    strokeFirst: style.strokeFirst,
    hardEdges: style.hardEdges,
  };
  const takesMarkers = !isClip && /^(path|line|poly)/.test(element.name) && style.markers.some(Boolean);
  return takesMarkers ? [shape, markersOf(element, path, { ...scope, marked: { fill, stroke } })] : [shape];
}
