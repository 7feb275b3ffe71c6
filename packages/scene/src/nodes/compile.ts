import { areaOf, encloseAll, intersect, isRecord, NOWHERE, type Rect, rect, sameRect, translate } from '@blitkit/core';
import { freeze } from 'immer';
import type { LayerBlend } from '../raster/framebuffer.ts';
import {
  type AssetLookup,
  CHUNK,
  type CompiledGroup,
  type CompiledNode,
  chunkBounds,
  type Drawable,
  type Key,
  type LeafNode,
} from './compiled.ts';
import { CHILDREN, describe, nodeSchema, optional, SceneError, Schema, SIZE, X, Y } from './fields.ts';
import { LEAF_KINDS } from './kinds/index.ts';
import { changedPlaces, pairUp } from './pair-up.ts';
import type { GroupNode, SceneNode } from './scene.ts';
import { Translucent } from './translucent.ts';

const DEEPEST_NESTING = 200;
const SMALLEST_PAGE_PIXELS = 24_000;
const MOST_HIDDEN_PAGES = 16;
const CLIP = new Schema({ width: SIZE, height: SIZE });
const GROUP = nodeSchema({
  x: optional(X),
  y: optional(Y),
  clip: optional({ expected: '{ width, height }', accepts: isRecord }),
  children: CHILDREN,
});

/** A group's children, measured. */
export type Content = Pick<CompiledGroup, 'children' | 'nodes' | 'chunks'>;

export const NO_CONTENT: Content = { children: [], nodes: [], chunks: [] };

/** Where and how a group shows its content. */
export interface GroupSettings {
  readonly key?: Key;
  readonly x?: number;
  readonly y?: number;
  readonly clip?: Rect;
  readonly hidden?: boolean;
  readonly opacity?: number;
  readonly blend?: LayerBlend;
}

export function compiledGroup(
  node: object,
  settings: GroupSettings,
  { children, nodes, chunks }: Content,
): CompiledGroup {
  const { key, x = 0, y = 0, clip, blend, hidden = false, opacity = 1 } = settings;
  const extent = hidden ? NOWHERE : chunks.length === 1 ? chunks[0] : encloseAll(chunks);
  const bounds = translate(clip ? intersect(extent, clip) : extent, x, y);
  return { type: 'group', node, key, bounds, x, y, hidden, opacity, clip, children, nodes, chunks, blend };
}

export function contentOf(children: readonly CompiledNode[]): Content {
  const chunks: Rect[] = [];
  while (chunks.length * CHUNK < children.length) chunks.push(chunkBounds(children, chunks.length));
  return { children, nodes: children.map(({ node }) => node), chunks };
}

export function sameClip(a: Rect | undefined, b: Rect | undefined): boolean {
  return a && b ? sameRect(a, b) : a === b;
}

/** Whether two objects have the same fields with identical values. If one has been checked, the other need not be. */
function sameValues(a: object, b: object): boolean {
  let fields = 0;
  for (const name in b) {
    const value: unknown = b[name as keyof object];
    if (value !== a[name as keyof object] || (value === undefined && !(name in a))) return false;
    fields++;
  }
  return fields === Object.keys(a).length;
}

function refuseDuplicateKeys(keys: readonly Key[]): void {
  if (keys.length < 2) return;
  const places = new Map<Key, number>();
  keys.forEach((key, index) => {
    if (key !== undefined && places.has(key))
      throw new SceneError(
        `children[${index}].key`,
        `duplicate key ${describe(key)}, also on children[${places.get(key)}]`,
      );
    places.set(key, index);
  });
}

/** Checks and measures nodes, and freezes them. A node that is as it was in the last scene keeps its compiled form. */
export class Compiler {
  readonly #assets: AssetLookup;
  /** Leaves that were checked ahead of their scene. */
  readonly #precompiled = new WeakMap<object, Drawable>();
  /** Large groups that have left the scene, by key. One that comes back is compiled only where it has changed. */
  readonly #hiddenPages = new Map<Key, CompiledGroup>();
  #precompiling = false;

  constructor(assets: AssetLookup) {
    this.#assets = assets;
  }

  /** Checks nodes by themselves, and keeps that work for the scene that they are put in. */
  precompile(nodes: readonly SceneNode[]): void {
    if (!CHILDREN.accepts(nodes))
      throw new SceneError('', `expected ${CHILDREN.expected}, but found ${describe(nodes)}`);
    this.#precompiling = true;
    try {
      this.content([...nodes], NO_CONTENT);
    } finally {
      this.#precompiling = false;
    }
  }

  /** Returns `before` itself if nothing looks different. */
  content(given: readonly SceneNode[], before: Content, depth = 0): Content {
    if (depth > DEEPEST_NESTING) throw new SceneError('', `groups are nested more than ${DEEPEST_NESTING} deep`);
    const nodes = [...given];
    const touched = changedPlaces(before.nodes, nodes);
    const content = touched
      ? this.#changeInPlace(nodes, before, touched, depth)
      : this.#rearrange(nodes, before.children, depth);
    Object.freeze(given);
    return content;
  }

  #changeInPlace(nodes: readonly SceneNode[], before: Content, touched: readonly number[], depth: number): Content {
    let children: CompiledNode[] | undefined;
    const staleChunks: number[] = [];
    for (const index of touched) {
      const compiled = this.#child(nodes, index, before.children[index], depth);
      if (compiled === before.children[index]) continue;
      children ??= before.children.slice();
      children[index] = compiled;
      const chunk = Math.floor(index / CHUNK);
      if (staleChunks.at(-1) !== chunk) staleChunks.push(chunk);
    }
    if (!children) return before;
    const chunks = before.chunks.slice();
    for (const chunk of staleChunks) chunks[chunk] = chunkBounds(children, chunk);
    return { children, nodes, chunks };
  }

  #rearrange(nodes: readonly SceneNode[], old: readonly CompiledNode[], depth: number): Content {
    const keys = nodes.map((node) => node?.key);
    refuseDuplicateKeys(keys);
    if (old.length === 0)
      return contentOf(keys.map((key, index) => this.#child(nodes, index, this.#hiddenPages.get(key), depth)));
    const pairs = pairUp(old, keys);
    const children = pairs.map((was, index) =>
      this.#child(nodes, index, was < 0 ? this.#hiddenPages.get(keys[index]) : old[was], depth),
    );
    const kept = new Set(pairs);
    for (let index = 0; index < old.length; index++) if (!kept.has(index)) this.#setAside(old[index]);
    return contentOf(children);
  }

  #setAside(node: CompiledNode): void {
    if (node.type !== 'group' || node.key === undefined || areaOf(node.bounds) < SMALLEST_PAGE_PIXELS) return;
    this.#hiddenPages.delete(node.key);
    if (this.#hiddenPages.size >= MOST_HIDDEN_PAGES) this.#hiddenPages.delete(this.#hiddenPages.keys().next().value);
    this.#hiddenPages.set(node.key, node);
  }

  #child(nodes: readonly SceneNode[], index: number, before: CompiledNode | undefined, depth: number): CompiledNode {
    const node = nodes[index];
    if (before && before.node === node) return before;
    try {
      if (!isRecord(node)) throw new SceneError('', `expected a node, but found ${describe(node)}`);
      const compiled = node.type === 'group' ? this.#group(node, before, depth) : this.#leaf(node, before);
      compiled.node = Object.freeze(node);
      return compiled;
    } catch (error) {
      throw SceneError.inside(`children[${index}]`, error);
    }
  }

  #group(node: GroupNode, before: CompiledNode | undefined, depth: number): CompiledNode {
    GROUP.check(node);
    try {
      if (node.clip) CLIP.check(Object.freeze(node.clip));
    } catch (error) {
      throw SceneError.inside('clip', error);
    }
    const { key, x = 0, y = 0, hidden = false, opacity = 1 } = node;
    const clip = node.clip && rect(0, 0, node.clip.width, node.clip.height);
    const old = before?.type === 'group' ? before : undefined;
    const content = this.content(node.children, old ?? NO_CONTENT, depth + 1);
    const samePlace = old?.x === x && old.y === y && sameClip(old.clip, clip) && old.hidden === hidden;
    return samePlace && old.opacity === opacity && content === old
      ? old
      : compiledGroup(node, { key, x, y, clip, hidden, opacity }, content);
  }

  #leaf(node: LeafNode, before: CompiledNode | undefined): CompiledNode {
    const kind = LEAF_KINDS.get(node.type);
    if (!kind) {
      const types = ['group', ...LEAF_KINDS.keys()].join(', ');
      throw new SceneError('type', `expected one of ${types}, but found ${describe(node.type)}`);
    }
    if (before && sameValues(before.node, node)) return before;
    kind.schema.check(node);
    if (node.type === 'polyline') freeze(node.points, true);
    if (before && kind.schema.same(before.node, node, 0, 0)) return before;
    const last = before?.type === 'leaf' ? before.drawable : undefined;
    const opaque =
      this.#precompiled.get(node) ?? kind.compile(node, this.#assets, last instanceof Translucent ? last.inner : last);
    if (this.#precompiling) this.#precompiled.set(node, opaque);
    const drawable = node.opacity !== undefined && node.opacity < 1 ? new Translucent(opaque, node.opacity) : opaque;
    return { type: 'leaf', node, key: node.key, bounds: node.hidden ? NOWHERE : drawable.bounds, drawable };
  }
}
