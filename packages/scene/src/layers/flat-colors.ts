import { type Rect, translate } from '@blitkit/core';
import { type CompiledGroup, childrenIn } from '../nodes/compiled.ts';
import { parseColor } from '../nodes/fields.ts';

const COLOR_FIELDS = ['fill', 'stroke', 'color', 'background'] as const;

/** Adds the colours that the nodes in an area name, as opposed to those that smoothing and pictures bring about. */
export function addFlatColors(colors: Set<number>, group: CompiledGroup, area: Rect): void {
  const inside = translate(area, -group.x, -group.y);
  for (const child of childrenIn(group, inside)) {
    if (child.type === 'group') addFlatColors(colors, child, inside);
    else
      for (const field of COLOR_FIELDS) {
        const color: unknown = child.node[field as keyof object];
        if (typeof color === 'string') colors.add(parseColor(color));
      }
  }
}
