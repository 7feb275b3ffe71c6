import { areaOf, intersect, isEmpty, overlaps, type Rect, translate } from '@blitkit/core';
import { type CompiledGroup, childrenIn, type HintSink } from '../nodes/compiled.ts';

// In an area larger than this, whole runs of small glyphs beat fetching them one by one.
const LARGEST_AREA_FOR_CHEAP_SPRITES = 16_384;

/** An area that is one value, but for what is painted over it. */
export interface Solid {
  readonly area: Rect;
  readonly value: number;
}

/** An area whose pixels are likely to recur: a glyph, an icon, a corner. */
export interface Sprite {
  readonly area: Rect;
  /** Worth caching the first time that it is painted. */
  readonly costly: boolean;
}

/** The hints of the nodes in an area, in painting order. */
export interface Hints {
  readonly solids: readonly Solid[];
  readonly sprites: readonly Sprite[];
}

/** Asks the nodes that reach into an area for their hints. Solids come with their colour as the value. */
export function gatherHints(root: CompiledGroup, background: number, layer: Rect, area: Rect): Hints {
  const solids: Solid[] = [{ area, value: background }];
  const sprites: Sprite[] = [];
  let clip = layer;
  const sink: HintSink = {
    wantsCheapSprites: areaOf(area) <= LARGEST_AREA_FOR_CHEAP_SPRITES,
    solid(whole, value) {
      const part = intersect(intersect(whole, clip), area);
      if (!isEmpty(part)) solids.push({ area: part, value });
    },
    sprite(whole, costly) {
      // A sprite is not cut to the area, because the cache holds it whole.
      const part = intersect(whole, clip);
      if ((costly || sink.wantsCheapSprites) && !isEmpty(part) && overlaps(part, area))
        sprites.push({ area: part, costly });
    },
  };
  const visit = (group: CompiledGroup, x: number, y: number, outer: Rect): void => {
    const inner = group.clip ? intersect(outer, translate(group.clip, x, y)) : outer;
    for (const child of childrenIn(group, translate(intersect(inner, area), -x, -y))) {
      clip = inner;
      if (child.type === 'leaf') child.drawable.hint?.(sink, x, y);
      else if (child.opacity === 1) visit(child, x + child.x, y + child.y, inner);
    }
  };
  visit(root, root.x, root.y, layer);
  return { solids, sprites };
}
