import type { AssetLookup, Drawable, LeafNode, NodeKind } from '../compiled.ts';
import { nodeSchema, type Schema } from '../fields.ts';
import { arcKind } from './arc.ts';
import { circleKind } from './circle.ts';
import { imageKind } from './image.ts';
import { lineKind } from './line.ts';
import { maskKind } from './mask.ts';
import { pathKind } from './path.ts';
import { polylineKind } from './polyline.ts';
import { rectKind } from './rect.ts';
import { textKind } from './text.ts';

const KINDS: { readonly [Node in LeafNode as Node['type']]: NodeKind<Node> } = {
  rect: rectKind,
  line: lineKind,
  text: textKind,
  image: imageKind,
  mask: maskKind,
  circle: circleKind,
  arc: arcKind,
  polyline: polylineKind,
  path: pathKind,
};

interface LeafKind {
  readonly schema: Schema;
  compile(node: LeafNode, assets: AssetLookup, before: Drawable | undefined): Drawable;
}

/** Every type of node but the group, by name. */
export const LEAF_KINDS: ReadonlyMap<unknown, LeafKind> = new Map(
  Object.entries(KINDS).map(([type, { fields, compile }]) => [
    type,
    { schema: nodeSchema(fields), compile: compile as LeafKind['compile'] },
  ]),
);
