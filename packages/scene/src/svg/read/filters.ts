import { NOWHERE, type Vector } from '@blitkit/core';
import { cornersOf, extentOf, unitSquareTo } from '../../vector/extent.ts';
import { IDENTITY, invert } from '../../vector/matrix.ts';
import { parseBlendMode } from '../blend-modes.ts';
import { geometryExtent } from '../geometry.ts';
import { SVG_LIMITS } from '../limits.ts';
import type { Filter, FilterEffect, FilterStep, Item } from '../model.ts';
import { ALPHA_ONLY, colorMatrixOf, scalingMatrix } from './color-matrix.ts';
import type { SvgDocument } from './document.ts';
import { countsInBox, regionOf } from './inks.ts';
import type { Scope } from './scope.ts';
import { parseCssColor, parseNumbers, parseShare, parseUrl } from './values.ts';
import type { XmlElement } from './xml.ts';

const OPERATORS = ['over', 'in', 'out', 'atop', 'xor', 'arithmetic'] as const;
const OVER: FilterEffect = { kind: 'blend', mode: 'normal' };
const SOURCE = 0;

/** Turns the primitives of one filter into steps. */
class StepReader {
  readonly steps: FilterStep[] = [];
  readonly #document: SvgDocument;
  readonly #results = new Map<string, number>();
  #last = SOURCE;
  #linear = true;

  constructor(document: SvgDocument) {
    this.#document = document;
  }

  /** False if the primitive is not supported. */
  read(element: XmlElement): boolean {
    let space: string | undefined;
    for (let at: XmlElement | undefined = element; at && !space; at = at.parent)
      space = this.#document.valuesOf(at).get('color-interpolation-filters');
    this.#linear = space?.trim().toLowerCase() !== 'srgb';
    const hasRegion = ['x', 'y', 'width', 'height'].some((name) => element.attributes.has(name));
    const result = hasRegion ? undefined : this.#primitive(element);
    if (result === undefined) return false;
    this.#last = result;
    this.#results.set(element.attributes.get('result') ?? '', result);
    return true;
  }

  #primitive(element: XmlElement): number | undefined {
    const { name, attributes, children } = element;
    const input = (attribute = 'in'): number => this.#input(element, attribute);
    const pair = (attribute: string, usual = 0): Vector => {
      const [x = usual, y = x] = this.#document.read(element, attribute, parseNumbers) ?? [];
      return [x, y];
    };
    const shift = (usual: number): Vector => [pair('dx', usual)[0], pair('dy', usual)[0]];
    if (name === 'feGaussianBlur') return this.#add({ kind: 'blur', by: pair('stdDeviation') }, input());
    if (name === 'feOffset') return this.#add({ kind: 'offset', by: shift(0) }, input());
    if (name === 'feFlood') return this.#flood(element);
    if (name === 'feMorphology')
      return this.#add(
        { kind: attributes.get('operator') === 'dilate' ? 'dilate' : 'erode', by: pair('radius') },
        input(),
      );
    if (name === 'feColorMatrix') {
      const values = colorMatrixOf(attributes.get('type'), this.#document.read(element, 'values', parseNumbers));
      return values && this.#add({ kind: 'matrix', values }, input());
    }
    if (name === 'feComponentTransfer') {
      const values = this.#linearTransfer(element);
      return values && this.#add({ kind: 'matrix', values }, input());
    }
    if (name === 'feBlend') {
      const mode = parseBlendMode(attributes.get('mode') ?? 'normal');
      return mode && this.#add({ kind: 'blend', mode }, input(), input('in2'));
    }
    if (name === 'feComposite') {
      const operator = OPERATORS.find((each) => each === (attributes.get('operator') ?? 'over'));
      const factors = ['k1', 'k2', 'k3', 'k4'].map((factor) => pair(factor)[0]);
      if (operator === 'over') return this.#add(OVER, input(), input('in2'));
      return operator && this.#add({ kind: 'composite', operator, factors }, input(), input('in2'));
    }
    if (name === 'feMerge')
      return children.reduce((below, node) => this.#add(OVER, this.#input(node, 'in'), below), this.#clear());
    if (name !== 'feDropShadow') return undefined;
    const blurred = this.#add({ kind: 'blur', by: pair('stdDeviation', 2) }, input());
    const moved = this.#add({ kind: 'offset', by: shift(2) }, blurred);
    const shadow = this.#add({ kind: 'composite', operator: 'in', factors: [] }, this.#flood(element), moved);
    return this.#add(OVER, input(), shadow);
  }

  #input({ attributes }: XmlElement, attribute: string): number {
    const name = attributes.get(attribute);
    if (name === 'SourceGraphic') return SOURCE;
    if (name === 'SourceAlpha') return this.#add({ kind: 'matrix', values: ALPHA_ONLY }, SOURCE);
    // As in browsers, which never gave a filter what lies behind it.
    if (name === 'BackgroundImage' || name === 'BackgroundAlpha') return this.#clear();
    return (name ? this.#results.get(name) : undefined) ?? this.#last;
  }

  /** The linear kind is how a shadow is often faded. Tables and gamma are not supported. */
  #linearTransfer({ children }: XmlElement): number[] | undefined {
    const channels = [];
    for (const channel of 'RGBA') {
      const transfer = children.findLast(({ name }) => name === `feFunc${channel}`);
      const type = transfer?.attributes.get('type') ?? 'identity';
      if (type !== 'linear' && type !== 'identity') return undefined;
      const number = (name: string): number | undefined =>
        transfer && type === 'linear' ? this.#document.read(transfer, name, parseNumbers)?.[0] : undefined;
      channels.push({ slope: number('slope') ?? 1, intercept: number('intercept') ?? 0 });
    }
    return scalingMatrix(channels);
  }

  #flood(element: XmlElement): number {
    const { color = 0, opacity = 1 } = this.#document.read(element, 'flood-color', parseCssColor) ?? {};
    const share = this.#document.read(element, 'flood-opacity', parseShare) ?? 1;
    return this.#add({ kind: 'flood', color, opacity: opacity * share });
  }

  #clear(): number {
    return this.#add({ kind: 'flood', color: 0, opacity: 0 });
  }

  #add(effect: FilterEffect, ...inputs: number[]): number {
    this.#document.count(1);
    return this.steps.push({ effect, inputs, linear: this.#linear });
  }
}

function holdsText(items: readonly Item[]): boolean {
  return items.some((item) => item.kind === 'text' || (item.kind === 'group' && holdsText(item.children)));
}

/** An element's filter, if all of it can be drawn. `items` are what the element draws. */
export function filterOf(element: XmlElement, scope: Scope, items: readonly Item[]): Filter | undefined {
  const { document } = scope;
  const target = document.read(element, 'filter', (text) => (text === 'none' ? '' : parseUrl(text)?.target));
  const filter = target && !scope.isClip && document.find(target, element, ['filter']);
  if (!filter) return undefined;
  const ignore = (cause: string): undefined =>
    document.warn(`a filter with ${cause} is not supported, and is ignored`, element);
  if (countsInBox(document, filter, 'primitiveUnits', false)) return ignore('primitiveUnits');
  const reader = new StepReader(document);
  for (const primitive of filter.children.filter(({ name }) => name.startsWith('fe')))
    if (!reader.read(primitive)) return ignore(`this <${primitive.name}>`);
  const { steps } = reader;
  if (steps.length === 0 || steps.length > SVG_LIMITS.filterSteps) return ignore(`${steps.length} steps`);

  const inBox = countsInBox(document, filter, 'filterUnits', true);
  const box = inBox ? unitSquareTo(geometryExtent(items, invert(scope.matrix) ?? IDENTITY) ?? NOWHERE) : IDENTITY;
  return {
    steps,
    holdsText: holdsText(items),
    region: extentOf([cornersOf(regionOf(filter, scope, inBox), box)]) ?? NOWHERE,
    matrix: scope.matrix,
  };
}
