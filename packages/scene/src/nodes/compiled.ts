import { type Rect, rect } from '@blitkit/core';
import type { Font } from '@blitkit/fonts';
import type { Bitmap } from '../images/bitmap.ts';
import type { Framebuffer, LayerBlend } from '../raster/framebuffer.ts';
import type { Fields } from './fields.ts';
import type { GroupNode, SceneNode } from './scene.ts';

/** Takes a node's hints on how to send it cheaply. A wrong hint may cost bytes, and never a pixel. */
export interface HintSink {
  /** Whether `sprite` would take an area that is not `costly`. */
  readonly wantsCheapSprites: boolean;
  /** This area is one colour, but for what is painted over it. */
  solid(area: Rect, color: number): void;
  /**
   * This area's pixels are likely to recur. A `costly` one is worth caching the first time that it is painted. One that
   * `joinsLast` is likely to recur together with the sprite before it.
   */
  sprite(area: Rect, costly: boolean, joinsLast?: boolean): void;
}

/** A leaf, ready to paint. `x, y` is where its parent's origin lies on the framebuffer. */
export interface Drawable {
  /** Holds every pixel that it paints, in its parent's coordinates. */
  readonly bounds: Rect;
  paint(framebuffer: Framebuffer, x: number, y: number): void;
  hint?(sink: HintSink, x: number, y: number): void;
  /** Areas that hold every pixel which differs from an earlier drawable. Default: the bounds of both. */
  damageSince?(before: Drawable): Rect[] | undefined;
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
  /** `before` is the node's drawable in the last scene, in case some of that work can be used again. */
  compile(node: Node, assets: AssetLookup, before: Drawable | undefined): Drawable;
}

export type Key = string | number | symbol | undefined;

interface CompiledBase {
  /** The latest node that was found to look like this. */
  node: object;
  readonly key: Key;
  readonly bounds: Rect;
}

export interface CompiledLeaf extends CompiledBase {
  readonly type: 'leaf';
  readonly drawable: Drawable;
}

export interface CompiledGroup extends CompiledBase {
  readonly type: 'group';
  readonly x: number;
  readonly y: number;
  readonly hidden: boolean;
  /** From 0 to 1. */
  readonly opacity: number;
  /** In the group's own coordinates. */
  readonly clip: Rect | undefined;
  readonly children: readonly CompiledNode[];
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
export type CompiledNode = CompiledLeaf | CompiledGroup;

export const CHUNK = 32;

/** Always a new object. */
export function chunkBounds(children: readonly CompiledNode[], chunk: number): Rect {
  let left = Infinity;
  let top = Infinity;
  let right = -Infinity;
  let bottom = -Infinity;
  for (let i = chunk * CHUNK, end = Math.min(children.length, i + CHUNK); i < end; i++) {
    const { x, y, width, height } = children[i].bounds;
    if (width <= 0 || height <= 0) continue;
    if (x < left) left = x;
    if (y < top) top = y;
    if (x + width > right) right = x + width;
    if (y + height > bottom) bottom = y + height;
  }
  return left < right ? rect(left, top, right - left, bottom - top) : rect(0, 0, 0, 0);
}
