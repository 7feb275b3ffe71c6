import { rect, type Vector } from '@blitkit/core';
import { multiply, scaling, transformPoint, translation, turning } from '../../vector/matrix.ts';
import type { Path, Subpath } from '../../vector/path.ts';
import type { Group, Item } from '../model.ts';
import { lengthOf, type Scope, viewOf } from './scope.ts';
import { overflowStencils } from './stencils.ts';
import { styleInPlace } from './style.ts';
import { parseDegrees } from './values.ts';
import type { XmlElement } from './xml.ts';

/** A corner of a path, and the way that the path runs there. */
interface Vertex {
  readonly point: Vector;
  readonly degrees: number;
}

/** The direction from the first point to the next that differs from it. */
function headingOf([from, ...rest]: readonly Vector[]): number {
  const to = rest.find(([x, y]) => x !== from[0] || y !== from[1]) ?? from;
  return (Math.atan2(to[1] - from[1], to[0] - from[0]) * 180) / Math.PI;
}

function verticesOf({ start, segments, closed }: Subpath): Vertex[] {
  const end = segments.at(-1)?.at(-1) ?? start;
  const all = closed && (end[0] !== start[0] || end[1] !== start[1]) ? [...segments, [start]] : segments;
  const points = [start, ...all.map((segment) => segment[segment.length - 1])];
  const leaving = all.map((segment, i) => headingOf([points[i], ...segment]));
  const arriving = all.map((segment, i) => headingOf([points[i], ...segment].reverse()) + 180);
  return points.map((point, i) => {
    const from = arriving[i - 1] ?? (closed ? arriving.at(-1) : leaving[0]) ?? 0;
    const to = leaving[i] ?? (closed ? leaving[0] : from) ?? 0;
    return { point, degrees: from + (((to - from + 900) % 360) - 180) / 2 };
  });
}

function markerAt(marker: XmlElement, { point, degrees }: Vertex, isStart: boolean, scope: Scope): Group {
  const { document } = scope;
  const length = (name: string, usual: number): number => lengthOf(marker, name, scope) ?? usual;
  const port = rect(0, 0, length('markerWidth', 3), length('markerHeight', 3));
  const view = viewOf(marker, port, scope);
  const [refX, refY] = transformPoint(view.matrix, [length('refX', 0), length('refY', 0)]);
  const orient = (text: string): number | undefined =>
    text === 'auto' || text === 'auto-start-reverse'
      ? degrees + (isStart && text !== 'auto' ? 180 : 0)
      : parseDegrees(text);
  const matrix = multiply(
    scope.matrix,
    translation(...point),
    turning(document.read(marker, 'orient', orient) ?? 0),
    scaling(marker.attributes.get('markerUnits') === 'userSpaceOnUse' ? 1 : scope.style.pen.width),
    translation(-refX, -refY),
  );
  const style = styleInPlace(document, marker, scope.viewport);
  const inner = { ...scope, style, viewport: view.viewport, matrix: multiply(matrix, view.matrix), isCopy: true };
  const children = port.width > 0 && port.height > 0 ? scope.childrenOf(marker, inner) : [];
  return { kind: 'group', children, stencils: overflowStencils(marker, port, { ...scope, matrix }) };
}

/** The arrowheads and other marks on a path. */
export function markersOf(element: XmlElement, path: Path, scope: Scope): Group {
  const { document, style } = scope;
  const vertices = path.flatMap(verticesOf);
  const places = [vertices.slice(0, 1), vertices.slice(1, -1), vertices.slice(-1)];
  const children = style.markers.flatMap((target, i): Item[] => {
    const marker = target && document.find(target, element, ['marker']);
    if (!marker) return [];
    return places[i].flatMap((vertex) => document.enter(marker, () => markerAt(marker, vertex, i === 0, scope)) ?? []);
  });
  return { kind: 'group', children, markers: true };
}
