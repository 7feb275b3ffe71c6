import type { Size } from '@blitkit/core';
import type { ItemProps } from '../../renderer/layout-props.ts';

/** The layout of a picture: its own size unless it is given one, and its own proportions if it is given one side. */
export function naturalSize({ width, height }: Size, box: ItemProps): ItemProps {
  const sides = [box.width, box.height].filter((side) => side !== undefined).length;
  if (sides === 0 && box.flex === undefined) return { width: Math.ceil(width), height: Math.ceil(height) };
  return sides === 1 && width * height > 0 ? { aspectRatio: width / height } : {};
}
