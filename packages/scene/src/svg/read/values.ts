import { clamp, type Rect, rect } from '@blitkit/core';
import { colord, extend } from 'colord';
import names from 'colord/plugins/names';
import { IDENTITY, type Matrix, multiply, scaling, translation, turning } from '../../vector/matrix.ts';

// Each of these gives nothing for text that it cannot read.

const NUMBER = /[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?/gi;
const LENGTH = new RegExp(`^(${NUMBER.source})([a-z]*|%)$`, 'i');
const PIXELS_IN: ReadonlyMap<string, number> = new Map(
  Object.entries({ '': 1, px: 1, pt: 4 / 3, pc: 16, in: 96, cm: 96 / 2.54, mm: 96 / 25.4, q: 96 / 101.6, rem: 16 }),
);

// colord's types describe its CommonJS build, in which the plugin is one level further down.
extend([names as unknown as Parameters<typeof extend>[0][number]]);

export function parseNumbers(text: string): number[] | undefined {
  const numbers = (text.match(NUMBER) ?? []).map(Number);
  return /^[\s,]*$/.test(text.replace(NUMBER, '')) && numbers.every(Number.isFinite) ? numbers : undefined;
}

/** `whole` is what 100% comes to. */
export function parseLength(text: string, whole: number, fontSize = 16): number | undefined {
  const [, number, name] = LENGTH.exec(text.trim().toLowerCase()) ?? [];
  const unit =
    name === '%' ? whole / 100 : name === 'em' ? fontSize : name === 'ex' ? fontSize / 2 : PIXELS_IN.get(name);
  const length = Number(number) * (unit ?? Number.NaN);
  return Number.isFinite(length) ? length : undefined;
}

export function parseLengths(text: string, whole: number, fontSize: number): number[] | undefined {
  const words = text.split(/[\s,]+/).filter(Boolean);
  const lengths = words.flatMap((word) => parseLength(word, whole, fontSize) ?? []);
  return lengths.length === words.length ? lengths : undefined;
}

/** An opacity or an offset. */
export function parseShare(text: string): number | undefined {
  const share = parseLength(text, 1);
  return share === undefined ? undefined : clamp(share, 0, 1);
}

export function parseDegrees(text: string): number | undefined {
  const [, number, unit] = LENGTH.exec(text.trim()) ?? [];
  const degrees = Number(number) * ({ '': 1, deg: 1, grad: 0.9, rad: 180 / Math.PI, turn: 360 }[unit] ?? Number.NaN);
  return Number.isFinite(degrees) ? degrees : undefined;
}

export interface CssColor {
  readonly color: number | 'current';
  readonly opacity: number;
}

export function parseCssColor(text: string): CssColor | undefined {
  // The sRGB colour stands before any ICC one.
  const name = text.toLowerCase().split('icc-color(')[0].trim();
  if (name === 'currentcolor') return { color: 'current', opacity: 1 };
  if (name.length > 80 || name in Object.prototype) return undefined;
  const parsed = colord(name);
  const { r, g, b, a } = parsed.toRgb();
  return parsed.isValid() ? { color: (r << 16) | (g << 8) | b, opacity: a } : undefined;
}

function transformOf(name: string, words: readonly string[]): Matrix | undefined {
  const isTurn = name === 'rotate' || name.startsWith('skew');
  const values = words.flatMap(
    (word, i) => (isTurn && i === 0 ? parseDegrees(word) : parseLength(word, Number.NaN)) ?? [],
  );
  const [a, b, c, d, e, f] = values;
  const slope = Math.tan((a * Math.PI) / 180);
  const matrices: Record<string, Matrix | undefined> = {
    'matrix 6': [a, b, c, d, e, f],
    'translate 1': translation(a, 0),
    'translate 2': translation(a, b),
    'translateX 1': translation(a, 0),
    'translateY 1': translation(0, a),
    'scale 1': scaling(a),
    'scale 2': scaling(a, b),
    'rotate 1': turning(a),
    'rotate 3': turning(a, [b, c]),
    'skewX 1': [1, 0, slope, 1, 0, 0],
    'skewY 1': [1, slope, 0, 1, 0, 0],
  };
  return values.length === words.length ? matrices[`${name} ${values.length}`] : undefined;
}

export function parseTransform(text: string): Matrix | undefined {
  if (text.trim() === 'none') return IDENTITY;
  const calls = text.split(')');
  if (!/^[\s,]*$/.test(calls.pop() ?? '')) return undefined;
  let matrix = IDENTITY;
  for (const call of calls) {
    const [name, values = '', extra] = call.split('(');
    const words = parseNumbers(values)?.map(String) ?? values.split(/[\s,]+/).filter(Boolean);
    const step = transformOf(name.replace(',', '').trim(), words);
    if (!step || extra !== undefined) return undefined;
    matrix = multiply(matrix, step);
  }
  return matrix.every(Number.isFinite) ? matrix : undefined;
}

export function parseViewBox(text: string): Rect | undefined {
  const [x, y, width, height, extra] = parseNumbers(text) ?? [];
  return width > 0 && height > 0 && extra === undefined ? rect(x, y, width, height) : undefined;
}

/** What `url(…)` names, and what follows it. */
export function parseUrl(text: string): { target: string; rest: string } | undefined {
  const close = text.indexOf(')');
  if (!/^url\(/i.test(text) || close < 0) return undefined;
  const target = text.slice(4, close).trim();
  return { target: target.replace(/^["']|["']$/g, ''), rest: text.slice(close + 1).trim() };
}
