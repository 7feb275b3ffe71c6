import type { Rotation, Size } from '@blitkit/core';
import { areaOf, intersect, type Rect, rect, rotateRect, rotateSize, translate } from '@blitkit/core';
import { alignUp } from '../memory/video-memory.ts';

const LONGEST_SIDE = 1023;

/** How a PIP layer lies in video memory. The chip can show it only whole, with no padding, and inside the panel. */
export interface PipLayout {
  /** The part that is kept in memory, on the upright screen. */
  readonly kept: Rect;
  readonly keptBytes: number;
  /** The part of that which is on screen, in the turned pixels of memory. */
  readonly shown: Rect;
  /** If not 0, that part cannot be shown where it lies, and is copied to a window of this many bytes. */
  readonly windowBytes: number;
  /** Where it is on the panel. */
  readonly onPanel: Rect;
}

export interface PipLimits {
  readonly screen: Size;
  readonly rotation: Rotation;
  readonly bytesPerPixel: number;
  readonly room: number;
  readonly canCopy: boolean;
}

/**
 * Keeps the whole layer if it can, so that sliding over the screen's edge repaints nothing, and else the part on screen.
 * Returns nothing if even that does not fit.
 */
export function layOutPip(
  area: Rect,
  { screen, rotation, bytesPerPixel, room, canCopy }: PipLimits,
): PipLayout | undefined {
  const visible = intersect(area, rect(0, 0, screen.width, screen.height));
  const onPanel = rotateRect(visible, screen, rotation);
  for (const kept of [area, visible]) {
    const { width } = rotateSize(kept, rotation);
    const shown = rotateRect(translate(visible, -kept.x, -kept.y), kept, rotation);
    const inPlace = shown.width === width && (shown.y * width * bytesPerPixel) % 4 === 0;
    const keptBytes = alignUp(areaOf(kept) * bytesPerPixel);
    const windowBytes = inPlace ? 0 : alignUp(areaOf(shown) * bytesPerPixel);
    const fits = keptBytes + windowBytes <= room && Math.max(kept.width, kept.height) <= LONGEST_SIDE;
    if (fits && (inPlace || canCopy)) return { kept, keptBytes, shown, windowBytes, onPanel };
  }
  return undefined;
}
