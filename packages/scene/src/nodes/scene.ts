import type { Rect } from '@blitkit/core';
import type { Font } from '@blitkit/fonts';
import type { Bitmap, Mask } from '../images/bitmap.ts';

/** A colour as `#rrggbb`. A narrower pixel format keeps each channel's top bits. */
export type Color = string;

/** One colour of a gradient. */
export interface GradientStop {
  /** From 0 at the gradient's start to 1 at its end. */
  offset: number;
  color: Color;
  /** From 0 to 1. Default 1. */
  opacity?: number;
}

/** What both kinds of gradient have. */
export interface GradientBase {
  stops: readonly GradientStop[];
  /**
   * What its coordinates count: shares of the shape's box (the default), or `pixels` from the corner of that box. In a
   * path, `pixels` are the path's own coordinates.
   */
  units?: 'box' | 'pixels';
  /** What lies beyond its ends. Default `pad`, the end's colour. */
  spread?: 'pad' | 'repeat' | 'reflect';
  /** Hide the banding of a narrow pixel format with an ordered pattern. */
  dither?: boolean;
}

/** Colours along a line. Coordinates that are left out are 0, but with neither `x2` nor `y2` it runs to the right. */
export interface LinearGradient extends GradientBase {
  type: 'linear';
  x1?: number;
  y1?: number;
  x2?: number;
  y2?: number;
}

/** Colours from a focus out to a circle. By default the circle fills the shape's box, and the focus is its centre. */
export interface RadialGradient extends GradientBase {
  type: 'radial';
  cx?: number;
  cy?: number;
  radius?: number;
  fx?: number;
  fy?: number;
}

/** Colours that change across a shape. */
export type Gradient = LinearGradient | RadialGradient;

/** A colour or a gradient. */
export type Paint = Color | Gradient;

/** What every node may have. Positions are whole pixels from the parent group's origin, and may lie off screen. */
export interface NodeBase {
  /** Names the node among its siblings, so that the diff finds it when it moves. */
  key?: string | number;
  /** Leaves the node, and any children, out of the picture. */
  hidden?: boolean;
  /** From 0 to 1. Default 1. A group fades as one picture, so its children do not show through each other. */
  opacity?: number;
}

/** A node that can be turned. */
export interface Rotatable {
  /** In degrees clockwise. */
  rotation?: number;
  /** What it turns about, in its own coordinates. Default: the middle of an image or mask, and 0, 0 of a path. */
  pivot?: readonly [x: number, y: number];
}

/** Moves, and optionally clips, its children. Later children paint over earlier ones. */
export interface GroupNode extends NodeBase {
  type: 'group';
  x?: number;
  y?: number;
  clip?: { width: number; height: number };
  children: SceneNode[];
}

/** How a closed shape is painted. */
export interface ShapePaint {
  fill?: Paint;
  /** An outline, inside the shape. */
  stroke?: Color;
  /** Default 1. */
  strokeWidth?: number;
}

/** The edge of a curved shape. */
export interface Smoothing {
  /** Blend edge pixels with what lies below. Default true; false keeps to the shape's own colours, which is cheaper. */
  antialias?: boolean;
}

/** A rectangle, with rounded corners if it has a `radius`. */
export interface RectNode extends NodeBase, ShapePaint, Smoothing {
  type: 'rect';
  x: number;
  y: number;
  width: number;
  height: number;
  radius?: number;
}

/** A line one pixel wide that includes both ends. */
export interface LineNode extends NodeBase {
  type: 'line';
  x1: number;
  y1: number;
  x2: number;
  y2: number;
  color: Color;
}

/** One line of text, from its top left corner. */
export interface TextNode extends NodeBase {
  type: 'text';
  x: number;
  y: number;
  text: string;
  /** A font, an id from the display's `fonts`, or the name of a built-in font. */
  font: Font | string;
  color: Color;
  background?: Color;
  /** A whole number by which every pixel is enlarged. */
  scale?: number;
  /** The way that the line as a whole reads. Default: that of its first letter. `x` is its left edge in either case. */
  direction?: 'ltr' | 'rtl';
}

/** A picture, blended by its alpha. */
export interface ImageNode extends NodeBase, Rotatable {
  type: 'image';
  x: number;
  y: number;
  /** A bitmap, or an id from the display's `images`. */
  image: Bitmap | string;
  /** The size that it is shown at. Default: its own. Given one side, it keeps its proportions. */
  width?: number;
  height?: number;
  /** The part of the bitmap to show, whose edges may be fractions. */
  crop?: Rect;
  /** False resizes without blending, for pixel art and codes. Default true. */
  smooth?: boolean;
  /** Hide the banding of a narrow pixel format with an ordered pattern. */
  dither?: boolean;
}

/** A shape, such as an icon, painted in one colour. */
export interface MaskNode extends NodeBase, Rotatable {
  type: 'mask';
  x: number;
  y: number;
  /** A mask, or a bitmap or image id: its alpha is the shape, or its darkness if it is opaque. */
  mask: Mask | Bitmap | string;
  color: Color;
}

/** A circle that fills the square from `cx - radius` up to `cx + radius`. Those three may be fractions. */
export interface CircleNode extends NodeBase, ShapePaint, Smoothing {
  type: 'circle';
  cx: number;
  cy: number;
  radius: number;
}

/** Part of a ring whose outer edge is that of a circle. Angles are degrees clockwise from 12 o'clock. */
export interface ArcNode extends NodeBase, Smoothing {
  type: 'arc';
  cx: number;
  cy: number;
  radius: number;
  thickness: number;
  startAngle: number;
  endAngle: number;
  color: Color;
  /** Round the two ends. */
  rounded?: boolean;
}

/** Joined lines with round ends. Whole coordinates are the middles of pixels; fractions are allowed. */
export interface PolylineNode extends NodeBase, Smoothing {
  type: 'polyline';
  points: [x: number, y: number][];
  color: Color;
  /** Default 1. */
  thickness?: number;
}

/**
 * Any shape of lines and curves. It is scaled, then turned, and then its origin is put at `x, y`. Whole coordinates are
 * the corners of pixels, as in SVG; fractions are allowed.
 */
export interface PathNode extends NodeBase, Rotatable, Smoothing {
  type: 'path';
  /** SVG path data, such as `M0 0 L10 0 L5 8 Z`. */
  d: string;
  x?: number;
  y?: number;
  /** One factor, or one for each axis. It scales the stroke too. */
  scale?: number | readonly [x: number, y: number];
  fill?: Paint;
  /** Default `nonzero`. */
  fillRule?: 'nonzero' | 'evenodd';
  /** A line along the path, half to each side of it. */
  stroke?: Paint;
  /** Default 1. */
  strokeWidth?: number;
  /** Default `butt`. */
  lineCap?: 'butt' | 'round' | 'square';
  /** Default `miter`. */
  lineJoin?: 'miter' | 'round' | 'bevel';
  /** A miter longer than this many stroke widths is bevelled. Default 4. */
  miterLimit?: number;
  /** The lengths of dashes and gaps in turn. */
  dash?: readonly number[];
  /** How far into `dash` the path starts. */
  dashOffset?: number;
}

/** Anything that a layer can hold. */
export type SceneNode =
  GroupNode | RectNode | LineNode | TextNode | ImageNode | MaskNode | CircleNode | ArcNode | PolylineNode | PathNode;

/** The main layer, which fills the screen. */
export interface MainLayer {
  background: Color;
  children: SceneNode[];
}

/** What the chip does with the PIP layer by itself, with no traffic. */
export type PipEffect = 'normal' | 'blink' | 'blinkInverted' | 'fadeIn' | 'fadeOut' | 'pulse';

/**
 * The picture-in-picture layer, in the main layer's coordinates and clipped to the screen. If it does not fit video
 * memory it is composed into the main layer, at rest: `fadeOut` hides it, and the other effects show it steadily.
 */
export interface PipLayer extends MainLayer {
  x: number;
  y: number;
  width: number;
  height: number;
  hidden?: boolean;
  /** From 0 to 1, in steps of 1/64. Default 1. */
  opacity?: number;
  /** Pixels of this colour let the main layer through. */
  keyColor?: Color;
  /** Default `normal`. */
  effect?: PipEffect;
  /**
   * Milliseconds that a fade lasts, or one cycle of a blink or pulse. The chip keeps the nearest pace that it can.
   * `effectFrames` and `fadeStep` override it.
   */
  effectPeriod?: number;
  /** Panel frames (about 60 a second) to each blink or fade step, from 1 to 64. Default 30 for blinks, else 1. */
  effectFrames?: number;
  /** 64ths of opacity to each fade step. Default 4. A smaller one is used where this does not divide the opacity. */
  fadeStep?: 1 | 2 | 4 | 8;
}

/** All that a screen shows: plain data, never changed in place. */
export interface Scene {
  main: MainLayer;
  pip?: PipLayer;
}
