import { areaOf, intersect, isEmpty, overlaps, type Rect, translate } from '@blitkit/core';
import { childrenIn, type GroupShape, type HintSink } from '../nodes/shape.ts';

// In an area larger than this, whole runs of small glyphs beat fetching them one by one.
const LARGEST_AREA_FOR_SMALL_STAMPS = 16_384;

/** An area that is one value, but for what is painted over it. */
export interface Solid {
  readonly area: Rect;
  readonly value: number;
}

/** An area whose pixels are likely to recur: a glyph, an icon, a corner. */
export interface Stamp {
  readonly area: Rect;
  readonly precious: boolean;
}

/** What the shapes in an area advise, in painting order. */
export interface Hints {
  readonly solids: readonly Solid[];
  readonly stamps: readonly Stamp[];
}

/** Asks the shapes that reach into an area for their hints. Solids come with their colour as the value. */
export function gatherHints(root: GroupShape, background: number, layer: Rect, area: Rect): Hints {
  const solids: Solid[] = [{ area, value: background }];
  const stamps: Stamp[] = [];
  let clip = layer;
  const sink: HintSink = {
    wantsSmallStamps: areaOf(area) <= LARGEST_AREA_FOR_SMALL_STAMPS,
    solid(whole, value) {
      const part = intersect(intersect(whole, clip), area);
      if (!isEmpty(part)) solids.push({ area: part, value });
    },
    stamp(whole, precious) {
      // A stamp is not cut to the area: only whole is it found again.
      const part = intersect(whole, clip);
      if ((precious || sink.wantsSmallStamps) && !isEmpty(part) && overlaps(part, area))
        stamps.push({ area: part, precious });
    },
  };
  const visit = (group: GroupShape, x: number, y: number, outer: Rect): void => {
    const inner = group.clip ? intersect(outer, translate(group.clip, x, y)) : outer;
    for (const child of childrenIn(group, translate(intersect(inner, area), -x, -y))) {
      clip = inner;
      if (child.type === 'group') visit(child, x + child.x, y + child.y, inner);
      else child.look.hint?.(sink, x, y);
    }
  };
  visit(root, root.x, root.y, layer);
  return { solids, stamps };
}
