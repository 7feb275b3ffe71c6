import type { FillRule, Rect, Size, Vector } from '@blitkit/core';
import type { Bitmap } from '../images/bitmap.ts';
import type { ColorStop, GradientShape, SPREADS } from '../vector/gradient.ts';
import type { Matrix } from '../vector/matrix.ts';
import type { Path } from '../vector/path.ts';
import type { Pen } from '../vector/stroke.ts';
import type { BlendMode } from './blend-modes.ts';

// A file with its styles, units and references resolved. Every `matrix` leads to the coordinates of the root's viewBox.

/** What a shape is filled or stroked with. A colour is `0xRRGGBB`, or `current` for the one that the app gives. */
export type Ink = { readonly opacity: number } & (
  | { readonly kind: 'color'; readonly color: number | 'current' }
  | {
      readonly kind: 'gradient';
      readonly shape: GradientShape;
      readonly stops: readonly ColorStop[];
      readonly spread: (typeof SPREADS)[number];
      readonly matrix: Matrix;
    }
  /** The tile is in its own coordinates, from 0, 0 to its size. */
  | { readonly kind: 'pattern'; readonly tile: Group; readonly size: Size; readonly matrix: Matrix }
);

export interface Shape {
  readonly kind: 'shape';
  readonly path: Path;
  readonly matrix: Matrix;
  readonly fill?: Ink;
  readonly fillRule: FillRule;
  readonly stroke?: Ink;
  readonly pen: Pen;
  /** The pen is in pixels, whatever the scale. */
  readonly fixedPen?: boolean;
  readonly strokeFirst?: boolean;
  readonly hardEdges?: boolean;
}

export interface Picture {
  readonly kind: 'picture';
  readonly bitmap: Bitmap;
  readonly matrix: Matrix;
}

/** Characters in one style. Without a coordinate, they follow on from those before. */
export interface Span {
  readonly text: string;
  readonly x: number | undefined;
  readonly y: number | undefined;
  readonly dx: number;
  readonly dy: number;
  readonly size: number;
  readonly bold: boolean;
  /** The share of a line's width that lies before its `x`. */
  readonly anchor: number;
  /** How far its baseline lies below its `y`. */
  readonly drop: number;
  readonly fill: Ink | undefined;
}

export interface Text {
  readonly kind: 'text';
  readonly spans: readonly Span[];
  readonly matrix: Matrix;
}

/** A clip path or a mask: what its group shows through. */
export interface Stencil {
  readonly content: Group;
  readonly by: 'alpha' | 'luminance';
}

export type FilterEffect =
  /** `by` is along x and along y: a deviation, a distance or a radius. */
  | { readonly kind: 'blur' | 'offset' | 'dilate' | 'erode'; readonly by: Vector }
  | { readonly kind: 'flood'; readonly color: number | 'current'; readonly opacity: number }
  | { readonly kind: 'matrix'; readonly values: readonly number[] }
  | { readonly kind: 'blend'; readonly mode: BlendMode }
  | {
      readonly kind: 'composite';
      readonly operator: 'in' | 'out' | 'atop' | 'xor' | 'arithmetic';
      readonly factors: readonly number[];
    };

export interface FilterStep {
  readonly effect: FilterEffect;
  /** 0 is the element's own picture, and 1 the first step's result. Of two, the first lies above. */
  readonly inputs: readonly number[];
  /** It works in linear light, not in sRGB. */
  readonly linear: boolean;
}

/** A blur, a shadow or the like. The last step's result is shown, within the region. */
export interface Filter {
  readonly steps: readonly FilterStep[];
  readonly region: Rect;
  /** The region was made for text in another typeface, and must not cut this one. */
  readonly holdsText: boolean;
  readonly matrix: Matrix;
}

/** Each element of the file is one of these, around what it draws. */
export interface Group {
  readonly kind: 'group';
  readonly children: readonly Item[];
  readonly id?: string;
  /** By `display="none"`. */
  readonly hidden?: boolean;
  /** By `visibility`, which an ancestor may have set. */
  readonly invisible?: boolean;
  readonly opacity?: number;
  readonly filter?: Filter;
  readonly stencils?: readonly Stencil[];
  readonly blend?: BlendMode;
  /** What is inside it blends with nothing outside it. */
  readonly isolated?: boolean;
  /** Arrowheads and the like, which count as a part of their line. */
  readonly markers?: boolean;
  /** From the middle of its box to the centre of rotation that was set in Inkscape. */
  readonly centreOffset?: Vector;
}

export type Item = Group | Shape | Picture | Text;
