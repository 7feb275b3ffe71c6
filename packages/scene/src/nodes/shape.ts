import { encloseAll, isEmpty, overlaps, type Rect } from '@blitkit/core';
import type { Font } from '@blitkit/fonts';
import type { Bitmap } from '../images/bitmap.ts';
import type { Canvas } from '../raster/canvas.ts';
import type { Fields } from './fields.ts';
import type { GroupNode, SceneNode } from './scene.ts';

/** Takes a shape's advice on how to send it cheaply. Wrong advice may cost bytes, and never a pixel. */
export interface HintSink {
  /** Whether `stamp` would take an area that is not `precious`. */
  readonly wantsSmallStamps: boolean;
  /** This area is one colour, but for what is painted over it. */
  solid(area: Rect, color: number): void;
  /** This area's pixels are likely to recur. A `precious` one is costly enough to keep from its first sight. */
  stamp(area: Rect, precious: boolean): void;
}

/** How a node looks. `x, y` is where its parent's origin lies on the canvas. */
export interface Look {
  /** Holds every pixel that it paints, in its parent's coordinates. */
  readonly bounds: Rect;
  paint(canvas: Canvas, x: number, y: number): void;
  hint?(sink: HintSink, x: number, y: number): void;
  /** Areas that hold every pixel which differs from an earlier look, if it can tell more closely than by both bounds. */
  damageSince?(before: Look): Rect[] | undefined;
}

/** Finds what nodes name by id. Throws if there is no such thing. */
export interface AssetLookup {
  font(font: Font | string): Font;
  image(image: Bitmap | string, field: string): Bitmap;
}

export type LeafNode = Exclude<SceneNode, GroupNode>;

/** All that there is to a type of node. */
export interface NodeKind<Node extends LeafNode> {
  readonly fields: Fields<Node>;
  /** `before` is how the node looked in the last scene, in case some of that work can be used again. */
  look(node: Node, assets: AssetLookup, before: Look | undefined): Look;
}

export type Key = string | number | symbol | undefined;

interface ShapeBase {
  /** The latest node that was found to look like this. */
  node: object;
  readonly key: Key;
  readonly bounds: Rect;
}

export interface LeafShape extends ShapeBase {
  readonly type: 'leaf';
  readonly look: Look;
}

/** How a PIP layer that is composed in software lies on the main layer. */
export interface LayerBlend {
  /** In 64ths. */
  readonly alpha: number;
  readonly keyColor: number | undefined;
}

export interface GroupShape extends ShapeBase {
  readonly type: 'group';
  readonly x: number;
  readonly y: number;
  readonly hidden: boolean;
  /** In the group's own coordinates. */
  readonly clip: Rect | undefined;
  readonly children: readonly Shape[];
  /** What the children were made from, in a list that is quick to compare with the next scene's. */
  readonly nodes: readonly { readonly key?: Key }[];
  /**
   * The bounds of each `CHUNK` children in turn, so that a long list is searched and compared quickly. One keeps its
   * identity only while all its children do.
   */
  readonly chunks: readonly Rect[];
  readonly blend: LayerBlend | undefined;
}

/** A node that has been checked and measured. One that looks the same as in the last scene keeps its identity. */
export type Shape = LeafShape | GroupShape;

export const CHUNK = 32;

export function chunkBounds(children: readonly Shape[], chunk: number): Rect {
  return encloseAll(children.slice(chunk * CHUNK, (chunk + 1) * CHUNK).map(({ bounds }) => bounds));
}

/** The children that reach into an area, given in the group's own coordinates, in painting order. */
export function childrenIn({ children, chunks }: GroupShape, area: Rect): Shape[] {
  const found: Shape[] = [];
  for (let chunk = 0; chunk < chunks.length; chunk++) {
    if (!overlaps(chunks[chunk], area)) continue;
    const end = Math.min(children.length, (chunk + 1) * CHUNK);
    for (let i = chunk * CHUNK; i < end; i++)
      if (overlaps(children[i].bounds, area) && !isEmpty(children[i].bounds)) found.push(children[i]);
  }
  return found;
}
