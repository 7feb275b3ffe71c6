import type { Rect, Size } from '@blitkit/core';
import type { Appearance, HostNode } from './host-node.ts';

/** The strip that a scrollbar has to itself, so that what scrolls beside it is one plain move. */
export const SCROLLBAR_GUTTER = 8;
const THICKNESS = 3;
const SHORTEST_THUMB = 16;

/** The part of a box that shows its children. */
export function viewportOf({ rect: { width, height }, gutter, props }: HostNode): Rect {
  if (!gutter) return { x: 0, y: 0, width, height };
  const { scrollAxis, rtl } = props.appearance;
  return scrollAxis === 'y'
    ? { x: rtl ? SCROLLBAR_GUTTER : 0, y: 0, width: Math.max(0, width - SCROLLBAR_GUTTER), height }
    : { x: 0, y: 0, width, height: Math.max(0, height - SCROLLBAR_GUTTER) };
}

/** Whether a box scrolls from its right edge towards its left. */
export function scrollsLeftwards({ scrollAxis, rtl }: Appearance): boolean {
  return scrollAxis === 'x' && Boolean(rtl);
}

/** Where a box's scrollbar has its thumb, and how many pixels of content one pixel of its travel stands for. */
export function thumbOf(size: Size, appearance: Appearance): { rect: Rect; gearing: number } | undefined {
  const { scrollAxis, scrollLength, scrollOffset = 0, rtl } = appearance;
  const track = scrollAxis === 'y' ? size.height : size.width;
  if (!scrollLength || scrollLength <= track) return undefined;
  const length = Math.min(track, Math.max(SHORTEST_THUMB, Math.round((track * track) / scrollLength)));
  const start = Math.round((scrollOffset / (scrollLength - track)) * (track - length));
  const rect =
    scrollAxis === 'y'
      ? { x: rtl ? 1 : size.width - THICKNESS - 1, y: start, width: THICKNESS, height: length }
      : { x: rtl ? track - length - start : start, y: size.height - THICKNESS - 1, width: length, height: THICKNESS };
  return { rect, gearing: (scrollLength - track) / Math.max(1, track - length) };
}
