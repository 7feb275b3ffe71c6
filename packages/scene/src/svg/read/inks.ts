import { NOWHERE, type Rect, rect } from '@blitkit/core';
import { unitSquareTo } from '../../vector/extent.ts';
import { type ColorStop, type GradientShape, SPREADS } from '../../vector/gradient.ts';
import { IDENTITY, type Matrix, multiply, scaling, translation } from '../../vector/matrix.ts';
import type { Ink } from '../model.ts';
import type { SvgDocument } from './document.ts';
import { boxOf, lengthOf, type Scope, viewOf } from './scope.ts';
import { styleInPlace } from './style.ts';
import { type CssColor, parseCssColor, parseShare, parseTransform } from './values.ts';
import type { XmlElement } from './xml.ts';

const SERVERS: readonly string[] = ['linearGradient', 'radialGradient', 'pattern'];
const MOST_TEMPLATES = 16;

/** A gradient or a pattern, with whatever it leaves to the ones that its `href` leads to. */
function withTemplates(document: SvgDocument, element: XmlElement): XmlElement {
  const chain = [element];
  for (let last = element; chain.length < MOST_TEMPLATES; ) {
    const href = document.hrefOf(last);
    const next = href === undefined ? undefined : document.find(href, last, SERVERS);
    if (!next || chain.includes(next)) break;
    chain.push(next);
    last = next;
  }
  if (chain.length === 1) return element;
  const attributes = new Map(chain.toReversed().flatMap((each) => [...each.attributes]));
  return { ...element, attributes, children: chain.find(({ children }) => children.length > 0)?.children ?? [] };
}

/** Whether an attribute such as `gradientUnits` says that lengths are shares of the shape's box. */
export function countsInBox(document: SvgDocument, element: XmlElement, name: string, usual: boolean): boolean {
  const parse = (text: string): boolean | undefined =>
    text === 'objectBoundingBox' || (text === 'userSpaceOnUse' ? false : undefined);
  return document.read(element, name, parse) ?? usual;
}

/** The same scope for lengths that are shares of a box. */
const inShares = (scope: Scope): Scope => ({ ...scope, viewport: { width: 1, height: 1 } });

/** What a mask or a filter is cut to, by default a tenth larger on each side than the shape's box. */
export function regionOf(element: XmlElement, scope: Scope, inBox: boolean): Rect {
  const lengths = inBox ? inShares(scope) : scope;
  const { width, height } = lengths.viewport;
  return boxOf(element, lengths, rect(-0.1 * width, -0.1 * height, 1.2 * width, 1.2 * height));
}

function stopsOf({ children }: XmlElement, { document, viewport }: Scope): ColorStop[] {
  return children
    .filter(({ name }) => name === 'stop')
    .map((stop) => {
      document.count(1);
      let paint: CssColor = document.read(stop, 'stop-color', parseCssColor) ?? { color: 0, opacity: 1 };
      if (paint.color === 'current') paint = styleInPlace(document, stop, viewport).color;
      if (paint.color === 'current') document.warn('currentColor in a gradient is drawn black', stop);
      return {
        offset: document.read(stop, 'offset', parseShare) ?? 0,
        color: paint.color === 'current' ? 0 : paint.color,
        opacity: paint.opacity * (document.read(stop, 'stop-opacity', parseShare) ?? 1),
      };
    });
}

function gradientShapeOf(element: XmlElement, scope: Scope): GradientShape {
  const { width, height } = scope.viewport;
  const length = (name: string, usual = 0): number => lengthOf(element, name, scope) ?? usual;
  if (element.name === 'linearGradient')
    return { type: 'linear', x1: length('x1'), y1: length('y1'), x2: length('x2', width), y2: length('y2') };
  const [cx, cy] = [length('cx', width / 2), length('cy', height / 2)];
  const radius = length('r', Math.hypot(width, height) / Math.SQRT2 / 2);
  return { type: 'radial', cx, cy, radius, fx: length('fx', cx), fy: length('fy', cy), focalRadius: length('fr') };
}

function gradientInk(element: XmlElement, scope: Scope, box: Rect, opacity: number): Ink | undefined {
  const { document } = scope;
  const stops = stopsOf(element, scope);
  const inBox = countsInBox(document, element, 'gradientUnits', true);
  if (stops.length === 0 || (inBox && box.width * box.height === 0)) return undefined;
  const own = document.read(element, 'gradientTransform', parseTransform) ?? IDENTITY;
  return {
    kind: 'gradient',
    shape: gradientShapeOf(element, inBox ? inShares(scope) : scope),
    stops,
    spread: document.read(element, 'spreadMethod', (text) => SPREADS.find((name) => name === text)) ?? 'pad',
    matrix: multiply(scope.matrix, inBox ? unitSquareTo(box) : IDENTITY, own),
    opacity,
  };
}

function patternInk(element: XmlElement, scope: Scope, box: Rect, opacity: number): Ink | undefined {
  const { document } = scope;
  const inBox = countsInBox(document, element, 'patternUnits', true);
  const given = boxOf(element, inBox ? inShares(scope) : scope, NOWHERE);
  const unit = inBox ? box : rect(0, 0, 1, 1);
  const size = rect(0, 0, given.width * unit.width, given.height * unit.height);
  if (!(size.width > 0 && size.height > 0)) return undefined;
  let content: Matrix = IDENTITY;
  if (element.attributes.has('viewBox')) content = viewOf(element, size, scope).matrix;
  else if (countsInBox(document, element, 'patternContentUnits', false)) content = scaling(box.width, box.height);
  const style = styleInPlace(document, element, scope.viewport);
  const children = scope.childrenOf(element, { ...scope, style, matrix: content, isCopy: true });
  const own = document.read(element, 'patternTransform', parseTransform) ?? IDENTITY;
  const matrix = multiply(
    scope.matrix,
    own,
    translation(unit.x + given.x * unit.width, unit.y + given.y * unit.height),
  );
  return { kind: 'pattern', tile: { kind: 'group', children }, size, matrix, opacity };
}

/** What an element is filled or stroked with. `findBox` gives its box in its own coordinates. */
export function inkOf(
  element: XmlElement,
  which: 'fill' | 'stroke',
  scope: Scope,
  findBox: () => Rect,
): Ink | undefined {
  const { document, style } = scope;
  if (scope.isClip) return which === 'fill' ? { kind: 'color', color: 0, opacity: 1 } : undefined;
  const { target, color: given, context } = style[which];
  if (context) return scope.marked?.[context];
  const opacity = style[`${which}Opacity`];
  const server = target === undefined ? undefined : document.find(target, element, SERVERS);
  const build = server?.name === 'pattern' ? patternInk : gradientInk;
  if (server) return document.enter(server, () => build(withTemplates(document, server), scope, findBox(), opacity));
  const paint = given?.color === 'current' ? style.color : given;
  return paint && { kind: 'color', color: paint.color, opacity: paint.opacity * opacity };
}
