import type { Rect, Size } from '@blitkit/core';
import type { SceneNode } from '@blitkit/scene';
import type { Appearance } from './host-node.ts';

/** The strip that a scrollbar has to itself, so that what scrolls beside it is one plain move. */
export const SCROLLBAR_GUTTER = 8;
const THICKNESS = 3;
const SHORTEST_THUMB = 16;

/** The part of a box that shows its children. */
export function viewportOf({ width, height }: Size, { scrollAxis, scrollLength }: Appearance): Size {
  if (!scrollLength) return { width, height };
  return scrollAxis === 'y'
    ? { width: Math.max(0, width - SCROLLBAR_GUTTER), height }
    : { width, height: Math.max(0, height - SCROLLBAR_GUTTER) };
}

/** Where a box's scrollbar has its thumb, and how many pixels of content one pixel of its travel stands for. */
export function thumbOf(size: Size, appearance: Appearance): { rect: Rect; gearing: number } | undefined {
  const { scrollAxis, scrollLength, scrollOffset = 0 } = appearance;
  const track = scrollAxis === 'y' ? size.height : size.width;
  if (!scrollLength || scrollLength <= track) return undefined;
  const length = Math.min(track, Math.max(SHORTEST_THUMB, Math.round((track * track) / scrollLength)));
  const start = Math.round((scrollOffset / (scrollLength - track)) * (track - length));
  const rect =
    scrollAxis === 'y'
      ? { x: size.width - THICKNESS - 1, y: start, width: THICKNESS, height: length }
      : { x: start, y: size.height - THICKNESS - 1, width: length, height: THICKNESS };
  return { rect, gearing: (scrollLength - track) / Math.max(1, track - length) };
}

export function paintScrollbar(size: Size, appearance: Appearance): SceneNode[] {
  const thumb = thumbOf(size, appearance);
  return thumb ? [{ type: 'rect', key: 'thumb', ...thumb.rect, fill: appearance.scrollbarColor }] : [];
}
