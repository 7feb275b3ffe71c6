import { isEmpty, type Rect } from '@blitkit/core';
import type { Assets } from '../screen/options.ts';
import { assetLookup } from './assets.ts';
import { Compiler, NO_CONTENT } from './compile.ts';
import type { SceneNode } from './scene.ts';

/**
 * A rectangle that holds every pixel which a node paints, from its parent's origin, or nothing if it is hidden or has
 * no area. `assets` holds what it names by id. It checks and freezes the node, as showing it does.
 */
export function nodeBounds(node: SceneNode, assets: Assets = {}): Rect | undefined {
  const [{ bounds }] = new Compiler(assetLookup(assets)).content([node], NO_CONTENT).children;
  return isEmpty(bounds) ? undefined : bounds;
}
