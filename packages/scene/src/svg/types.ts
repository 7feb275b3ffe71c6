import type { Point, Rect, Size } from '@blitkit/core';
import type { Font } from '@blitkit/fonts';
import type { Color, SceneNode } from '../nodes/scene.ts';

/** How one element of a drawing, and all inside it, differs from the file. */
export interface PartLook {
  /** Replaces its fills. If it has none, its strokes; if it has no shapes, the colour of its text. */
  readonly color?: Color;
  readonly stroke?: Color;
  /** False shows what the file hides. */
  readonly hidden?: boolean;
  /** From 0 to 1, on top of its own. */
  readonly opacity?: number;
  /** In degrees clockwise. */
  readonly rotation?: number;
  /** What it turns about: the centre of another element, or a point of the viewBox. Default: its own centre. */
  readonly pivot?: string | readonly [x: number, y: number];
  /** Shows its fills up to a share of its box, and its strokes whole. */
  readonly level?: {
    readonly share: number;
    readonly from: 'bottom' | 'top' | 'left' | 'right';
    /** For a part that has no fill and no `color`. */
    readonly color: Color;
    /** The rest of it. Default: clear. */
    readonly background?: Color;
  };
  /** Dashes along its lines, 16 pixels apart, moved on by `offset` pixels. */
  readonly flow?: { readonly color: Color; readonly offset: number };
}

/** The size and the surroundings that a drawing is shown in. */
export interface DrawingViewOptions extends Size {
  /** In a box of another shape: all of it (the default), cropped to fill the box, or distorted. */
  readonly fit?: 'contain' | 'cover' | 'stretch';
  /** What `currentColor` means. */
  readonly color: Color;
  readonly dither?: boolean;
  /** Gives the typeface for its text, at a size in pixels. */
  fontAt(size: number, bold: boolean): Font;
}

/** A drawing at one size. It keeps the pictures that it has made. */
export interface DrawingView {
  /** The pixels that an element covers as the file has it, with its strokes. */
  boxOf(id: string): Rect;
  /** A point on an element for a mark: the middle of its box, or of its line. */
  anchorOf(id: string): Point;
  /** The drawing with some looks, by id. Only elements whose look is new are drawn again. */
  nodes(looks?: ReadonlyMap<string, PartLook>): SceneNode[];
}

/** An SVG file that has been read, for the `Svg` component or for a scene. */
export interface Drawing extends Size {
  /** The file's name. */
  readonly source: string;
  /** The id of each element that is drawn. */
  readonly ids: readonly string[];
  /** What the file has that is left out or ignored. */
  readonly warnings: readonly string[];
  /** The id that a name stands for: itself, or that of the one element with this label. Throws with near ones otherwise. */
  find(name: string): string;
  /** Whether neither an element nor any around it is hidden, by the file or by these looks. */
  isShown(id: string, looks?: ReadonlyMap<string, PartLook>): boolean;
  view(options: DrawingViewOptions): DrawingView;
}
