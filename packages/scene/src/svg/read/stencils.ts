import { NOWHERE, type Rect } from '@blitkit/core';
import { unitSquareTo } from '../../vector/extent.ts';
import { IDENTITY, invert, type Matrix, multiply } from '../../vector/matrix.ts';
import { rectPath } from '../../vector/path.ts';
import { geometryExtent } from '../geometry.ts';
import type { Item, Stencil } from '../model.ts';
import { countsInBox, regionOf } from './inks.ts';
import type { Scope } from './scope.ts';
import { INITIAL_STYLE, styleInPlace } from './style.ts';
import { parseTransform, parseUrl } from './values.ts';
import type { XmlElement } from './xml.ts';

/** Cuts off what lies outside a rectangle. */
export function rectStencil(area: Rect, matrix: Matrix): Stencil {
  const fill = { kind: 'color', color: 0, opacity: 1 } as const;
  const shape: Item = {
    kind: 'shape',
    path: rectPath(area),
    matrix,
    fill,
    fillRule: 'nonzero',
    pen: INITIAL_STYLE.pen,
  };
  return { by: 'alpha', content: { kind: 'group', children: [shape] } };
}

/** The stencil of an element that is a viewport, unless its `overflow` shows. */
export function overflowStencils(element: XmlElement, port: Rect, { document, matrix }: Scope): Stencil[] {
  const overflow = document.valuesOf(element).get('overflow');
  return overflow === 'visible' || overflow === 'auto' ? [] : [rectStencil(port, matrix)];
}

function clipStencil(clip: XmlElement, scope: Scope, box: Matrix, items: readonly Item[]): Stencil {
  const { document } = scope;
  const own = document.read(clip, 'transform', parseTransform) ?? IDENTITY;
  const matrix = multiply(scope.matrix, own, countsInBox(document, clip, 'clipPathUnits', false) ? box : IDENTITY);
  const children = scope.childrenOf(clip, { ...scope, matrix, isClip: true });
  return { by: 'alpha', content: { kind: 'group', children, stencils: stencilsOf(clip, scope, items) } };
}

function maskStencil(mask: XmlElement, scope: Scope, box: Matrix): Stencil {
  const { document } = scope;
  const inBox = countsInBox(document, mask, 'maskUnits', true);
  const region = regionOf(mask, scope, inBox);
  const stencils = [rectStencil(region, multiply(scope.matrix, inBox ? box : IDENTITY))];
  const matrix = multiply(scope.matrix, countsInBox(document, mask, 'maskContentUnits', false) ? box : IDENTITY);
  const children = scope.childrenOf(mask, { ...scope, matrix, isClip: false });
  const by = document.valuesOf(mask).get('mask-type') === 'alpha' ? 'alpha' : 'luminance';
  return { by, content: { kind: 'group', children, stencils } };
}

/** An element's clip path and mask. `items` are what it draws. */
export function stencilsOf(element: XmlElement, outer: Scope, items: readonly Item[]): Stencil[] {
  const { document } = outer;
  return (['clip-path', 'mask'] as const).flatMap((name) => {
    const target = document.read(element, name, (text) => (text === 'none' ? '' : parseUrl(text)?.target));
    const found = target && document.find(target, element, [name === 'mask' ? name : 'clipPath']);
    if (!found) return [];
    const scope = { ...outer, style: styleInPlace(document, found, outer.viewport), isCopy: true };
    const needsBox = name === 'mask' || countsInBox(document, found, 'clipPathUnits', false);
    const extent = needsBox ? geometryExtent(items, invert(outer.matrix) ?? IDENTITY) : undefined;
    const box = unitSquareTo(extent ?? NOWHERE);
    const build = name === 'mask' ? maskStencil : clipStencil;
    return document.enter(found, () => build(found, scope, box, items)) ?? [];
  });
}
