import type { FillRule, Size } from '@blitkit/core';
import { LINE_CAPS, LINE_JOINS, type Pen } from '../../vector/stroke.ts';
import type { SvgDocument } from './document.ts';
import { type CssColor, parseCssColor, parseLength, parseLengths, parseShare, parseUrl } from './values.ts';
import type { XmlElement } from './xml.ts';

/** A `fill` or a `stroke` as it is written. */
export interface PaintValue {
  readonly target?: string;
  /** With a target, what to use if that is missing. */
  readonly color?: CssColor;
  /** In a marker: the paint of the shape that it marks. */
  readonly context?: 'fill' | 'stroke';
}

/** The properties that an element hands down. */
export interface Style {
  readonly color: CssColor;
  readonly fill: PaintValue;
  readonly fillOpacity: number;
  readonly fillRule: FillRule;
  readonly clipRule: FillRule;
  readonly stroke: PaintValue;
  readonly strokeOpacity: number;
  readonly pen: Pen;
  readonly strokeFirst: boolean;
  readonly hardEdges: boolean;
  readonly visible: boolean;
  /** The targets for the start, the middle and the end. Empty for none. */
  readonly markers: readonly string[];
  readonly fontSize: number;
  readonly bold: boolean;
  readonly anchor: number;
  /** From a text's `y` down to its baseline, in ems. */
  readonly drop: number;
}

export const INITIAL_STYLE: Style = {
  color: { color: 'current', opacity: 1 },
  fill: { color: { color: 0, opacity: 1 } },
  fillOpacity: 1,
  fillRule: 'nonzero',
  clipRule: 'nonzero',
  stroke: {},
  strokeOpacity: 1,
  pen: { width: 1, cap: 'butt', join: 'miter', miterLimit: 4, dash: [], dashOffset: 0 },
  strokeFirst: false,
  hardEdges: false,
  visible: true,
  markers: ['', '', ''],
  fontSize: 16,
  bold: false,
  anchor: 0,
  drop: 0,
};

const among =
  <Word extends string>(words: readonly Word[]) =>
  (text: string): Word | undefined =>
    words.find((word) => word === text.toLowerCase());
const lookUp =
  <Value>(table: Readonly<Record<string, Value>>) =>
  (text: string): Value | undefined =>
    Object.hasOwn(table, text.toLowerCase()) ? table[text.toLowerCase()] : undefined;
const atLeast = (least: number, value: number | undefined): number | undefined =>
  value !== undefined && value >= least ? value : undefined;

const RULE = among<FillRule>(['nonzero', 'evenodd']);
const VISIBLE = lookUp({ visible: true, hidden: false, collapse: false });
const HARD_EDGES = lookUp({ auto: false, geometricprecision: false, crispedges: true, optimizespeed: true });
const ANCHOR = lookUp({ start: 0, middle: 0.5, end: 1 });
const DROP = lookUp({
  ...{ auto: 0, alphabetic: 0, baseline: 0, middle: 0.27, central: 0.36, hanging: 0.75 },
  ...{ 'text-before-edge': 0.97, 'text-after-edge': -0.24 },
});
const NAMED_SIZE = lookUp({ 'x-small': 10, small: 13, medium: 16, large: 18, 'x-large': 24, 'xx-large': 32 });
const NAMED_WEIGHT = lookUp({ normal: false, lighter: false, bold: true, bolder: true });

function parsePaint(text: string): PaintValue | undefined {
  if (text.toLowerCase() === 'none') return {};
  if (text === 'context-fill' || text === 'context-stroke')
    return { context: text === 'context-fill' ? 'fill' : 'stroke' };
  const url = parseUrl(text);
  if (url) return { target: url.target, color: parseCssColor(url.rest) };
  const color = parseCssColor(text);
  return color && { color };
}

function parseWeight(text: string): boolean | undefined {
  return /^\d+$/.test(text) ? Number(text) >= 600 : NAMED_WEIGHT(text);
}

function parsePaintOrder(text: string): boolean | undefined {
  const words = text.split(/\s+/);
  if (!words.every(among(['normal', 'fill', 'stroke', 'markers']))) return undefined;
  return words.find((word) => word !== 'markers') === 'stroke';
}

/** What a percentage is a share of, if it runs along neither axis. */
export function diagonalOf({ width, height }: Size): number {
  return Math.hypot(width, height) / Math.SQRT2;
}

export function styleOf(document: SvgDocument, element: XmlElement, parent: Style, viewport: Size): Style {
  const read = <Value>(name: string, parse: (text: string) => Value | undefined): Value | undefined =>
    document.read(element, name, parse);
  const sizeOf = (text: string): number | undefined =>
    NAMED_SIZE(text) ?? atLeast(0, parseLength(text, parent.fontSize, parent.fontSize));
  // The shorthand, as in `font: bold 12px/1.2 Arial`.
  const font =
    document
      .valuesOf(element)
      .get('font')
      ?.split(/[\s/]+/, 8) ?? [];
  const shortSize = font.filter((word) => /^[\d.]+[a-z%]/.test(word)).map(sizeOf)[0];
  const fontSize = read('font-size', sizeOf) ?? shortSize ?? parent.fontSize;
  const length = (text: string): number | undefined => parseLength(text, diagonalOf(viewport), fontSize);
  const dashes = (text: string): number[] | undefined => {
    const lengths = text === 'none' ? [] : parseLengths(text, diagonalOf(viewport), fontSize);
    return lengths?.every((each) => each >= 0) ? lengths : undefined;
  };
  const marker = (text: string): string | undefined => (text === 'none' ? '' : parseUrl(text)?.target);
  const color = read('color', parseCssColor);
  const { pen } = parent;
  return {
    color: color && color.color !== 'current' ? color : parent.color,
    fill: read('fill', parsePaint) ?? parent.fill,
    fillOpacity: read('fill-opacity', parseShare) ?? parent.fillOpacity,
    fillRule: read('fill-rule', RULE) ?? parent.fillRule,
    clipRule: read('clip-rule', RULE) ?? parent.clipRule,
    stroke: read('stroke', parsePaint) ?? parent.stroke,
    strokeOpacity: read('stroke-opacity', parseShare) ?? parent.strokeOpacity,
    pen: {
      width: read('stroke-width', (text) => atLeast(0, length(text))) ?? pen.width,
      cap: read('stroke-linecap', among(LINE_CAPS)) ?? pen.cap,
      join: read('stroke-linejoin', among(LINE_JOINS)) ?? pen.join,
      miterLimit: read('stroke-miterlimit', (text) => atLeast(0, length(text))) ?? pen.miterLimit,
      dash: read('stroke-dasharray', dashes) ?? pen.dash,
      dashOffset: read('stroke-dashoffset', length) ?? pen.dashOffset,
    },
    strokeFirst: read('paint-order', parsePaintOrder) ?? parent.strokeFirst,
    hardEdges: read('shape-rendering', HARD_EDGES) ?? parent.hardEdges,
    visible: read('visibility', VISIBLE) ?? parent.visible,
    markers: ['start', 'mid', 'end'].map(
      (place, i) => read(`marker-${place}`, marker) ?? read('marker', marker) ?? parent.markers[i],
    ),
    fontSize,
    bold: read('font-weight', parseWeight) ?? (font.length > 0 ? font.some(parseWeight) : parent.bold),
    anchor: read('text-anchor', ANCHOR) ?? parent.anchor,
    drop: read('dominant-baseline', DROP) ?? read('alignment-baseline', DROP) ?? parent.drop,
  };
}

/** The style of an element that is reached by a reference, which it has from where it stands in the file. */
export function styleInPlace(document: SvgDocument, element: XmlElement, viewport: Size): Style {
  const parent = element.parent ? styleInPlace(document, element.parent, viewport) : INITIAL_STYLE;
  document.count(1);
  return styleOf(document, element, parent, viewport);
}
