import { type Rect, rect } from '@blitkit/core';

/** How many rows of an area fit in `room` bytes. */
export function rowsThatFit(area: Rect, bitsPerPixel: number, room: number): number {
  return Math.min(area.height, Math.floor((room * 8) / (area.width * bitsPerPixel)));
}

/** Cuts an area into bands of so many rows, to pass through a small scratch area one after another. */
export function slices(area: Rect, rows: number): Rect[] {
  return Array.from({ length: Math.ceil(area.height / rows) }, (_, n) =>
    rect(area.x, area.y + n * rows, area.width, Math.min(rows, area.height - n * rows)),
  );
}
