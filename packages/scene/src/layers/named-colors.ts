import { parseColor } from '../nodes/fields.ts';
import type { PaintedLeaf } from '../nodes/rasterise.ts';

const COLOR_FIELDS = ['fill', 'stroke', 'color', 'background'] as const;

/** The colours that a layer and its nodes name, as opposed to those that smoothing and pictures bring about. */
export function namedColors(painted: readonly PaintedLeaf[], background: number): Set<number> {
  const colors = new Set([background]);
  for (const { leaf } of painted)
    for (const field of COLOR_FIELDS) {
      const color: unknown = leaf.node[field as keyof object];
      if (typeof color === 'string') colors.add(parseColor(color));
    }
  return colors;
}
