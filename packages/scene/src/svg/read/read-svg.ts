import { BlitkitError, type Rect, rect, type Size, type Vector } from '@blitkit/core';
import { IDENTITY, type Matrix, multiply, translation } from '../../vector/matrix.ts';
import { parseBlendMode } from '../blend-modes.ts';
import { geometryExtent } from '../geometry.ts';
import type { Group, Item } from '../model.ts';
import { SvgDocument } from './document.ts';
import { filterOf } from './filters.ts';
import { imageItems } from './image.ts';
import { labelsOf } from './labels.ts';
import { boxOf, lengthOf, type Scope, viewOf } from './scope.ts';
import { SHAPES, shapeItems } from './shapes.ts';
import { overflowStencils, stencilsOf } from './stencils.ts';
import { INITIAL_STYLE, styleOf } from './style.ts';
import { textItems } from './text.ts';
import { warnOfBehaviour, warnOfUnsupported } from './unsupported.ts';
import { parseLength, parseShare, parseTransform, parseViewBox } from './values.ts';
import type { XmlElement } from './xml.ts';

/** What a file comes to. */
export interface SvgContent extends Size {
  readonly root: Group;
  readonly viewBox: Rect;
  /** For each id, the name that its element has in the editor's list of layers. */
  readonly labels: ReadonlyMap<string, string>;
  readonly warnings: readonly string[];
}

const CONTAINERS: readonly string[] = ['g', 'a', 'svg', 'switch', 'use'];
/** Elements that draw nothing where they stand. */
const UNSEEN =
  /^(:.*|defs|title|desc|metadata|style|script|symbol|marker|mask|clipPath|pattern|filter|view|font|set|animate.*|.*Gradient|color-profile)$/;

/** An `svg` inside another, or a `symbol`. `use` may set its size. */
function viewportItems(element: XmlElement, scope: Scope, use?: XmlElement): Item[] {
  const own = boxOf(element, scope, rect(0, 0, scope.viewport.width, scope.viewport.height));
  const port = use ? { ...boxOf(use, scope, own), x: own.x, y: own.y } : own;
  if (!(port.width > 0 && port.height > 0)) return [];
  const { matrix, viewport } = viewOf(element, port, scope);
  const children = childrenOf(element, { ...scope, matrix: multiply(scope.matrix, matrix), viewport });
  return [{ kind: 'group', children, stencils: overflowStencils(element, port, scope) }];
}

function itemsOf(element: XmlElement, scope: Scope, use: XmlElement | undefined): Item[] {
  const { document } = scope;
  const { name } = element;
  if (SHAPES.includes(name)) return shapeItems(element, scope);
  if (name === 'text') return textItems(element, scope);
  if (name === 'image') return imageItems(element, scope);
  if (name === 'g' || name === 'a' || !element.parent) return childrenOf(element, scope);
  if (name === 'svg' || name === 'symbol') return viewportItems(element, scope, use);
  if (name === 'switch') {
    const isChoice = ({ name, attributes }: XmlElement): boolean =>
      !UNSEEN.test(name) &&
      name !== 'foreignObject' &&
      !attributes.has('requiredExtensions') &&
      /(^|[\s,])en\b/.test(attributes.get('systemLanguage') ?? 'en');
    return element.children
      .filter(isChoice)
      .slice(0, 1)
      .flatMap((child) => groupOf(child, scope) ?? []);
  }
  if (name !== 'use') return document.warn(`<${name}> is not supported, and is left out`, element) ?? [];
  const target = document.find(document.hrefOf(element) ?? '#', element);
  const copy =
    target &&
    (target.name === 'symbol' || !UNSEEN.test(target.name)) &&
    groupOf(target, { ...scope, isCopy: true }, element);
  return copy ? [copy] : [];
}

function transformOf(element: XmlElement, scope: Scope): Matrix {
  const { document, viewport } = scope;
  const parseOrigin = (text: string): Vector | undefined => {
    const [first, second = 'center'] = text.split(/\s+/);
    const words = /top|bottom/.test(first) || /left|right/.test(second) ? [second, first] : [first, second];
    const [x, y] = words.map((word, i) =>
      parseLength(
        word
          .replace(/left|top/, '0')
          .replace('center', '50%')
          .replace(/right|bottom/, '100%'),
        i ? viewport.height : viewport.width,
      ),
    );
    return x === undefined || y === undefined ? undefined : [x, y];
  };
  const own = document.read(element, 'transform', parseTransform) ?? IDENTITY;
  const [x, y] = document.read(element, 'transform-origin', parseOrigin) ?? [0, 0];
  const [dx = 0, dy = 0] = element.name === 'use' ? ['x', 'y'].map((name) => lengthOf(element, name, scope)) : [];
  return multiply(scope.matrix, translation(x, y), own, translation(dx - x, dy - y));
}

function groupOf(element: XmlElement, outer: Scope, use?: XmlElement): Group | undefined {
  const { document } = outer;
  return document.enter(element, (): Group => {
    warnOfUnsupported(document, element);
    const style = styleOf(document, element, outer.style, outer.viewport);
    const scope = { ...outer, style, matrix: transformOf(element, outer) };
    const children = itemsOf(element, scope, use);
    const [right, up] = ['x', 'y'].map((axis) => lengthOf(element, `inkscape:transform-center-${axis}`, scope));
    return {
      kind: 'group',
      children,
      id: outer.isCopy ? undefined : document.idOf(element),
      hidden: element.name !== 'symbol' && document.valuesOf(element).get('display')?.trim() === 'none',
      invisible: !style.visible && !CONTAINERS.includes(element.name) && element.name !== 'symbol',
      opacity: outer.isClip ? 1 : document.read(element, 'opacity', parseShare),
      filter: filterOf(element, scope, children),
      blend: outer.isClip ? undefined : document.read(element, 'mix-blend-mode', parseBlendMode),
      isolated: document.valuesOf(element).get('isolation') === 'isolate',
      stencils: stencilsOf(element, scope, children),
      centreOffset: (right ?? up) === undefined ? undefined : [right ?? 0, -(up ?? 0)],
    };
  });
}

function childrenOf({ children }: XmlElement, scope: Scope): Item[] {
  scope.document.count(children.length >> 3);
  return children.flatMap((child) => (UNSEEN.test(child.name) ? [] : (groupOf(child, scope) ?? [])));
}

/** Reads the text of an SVG file. Throws a `BlitkitError` if it is none, or passes a limit. */
export function readSvg(text: string): SvgContent {
  const document = new SvgDocument(text);
  const [svg] = document.elements;
  warnOfBehaviour(document);
  const [width, height] = ['width', 'height'].map((name) =>
    document.read(svg, name, (value) => (value === 'auto' || value.endsWith('%') ? 0 : parseLength(value, 0))),
  );
  if (Math.min(width ?? 0, height ?? 0) < 0) throw new BlitkitError('its width or height is negative');
  const given =
    document.read(svg, 'viewBox', parseViewBox) ?? (width && height ? rect(0, 0, width, height) : undefined);
  const viewport = given ?? { width: 300, height: 150 };
  const root = groupOf(svg, { document, style: INITIAL_STYLE, matrix: IDENTITY, viewport, childrenOf });
  const viewBox = given ?? (root && geometryExtent([root], IDENTITY));
  if (!root || !viewBox || !(viewBox.width > 0 && viewBox.height > 0))
    throw new BlitkitError('it has no size; give its <svg> a viewBox');
  const ratio = viewBox.width / viewBox.height;
  return {
    root,
    viewBox,
    width: width || (height || viewBox.height) * ratio,
    height: height || (width || viewBox.width) / ratio,
    labels: labelsOf(document),
    warnings: document.warnings,
  };
}
