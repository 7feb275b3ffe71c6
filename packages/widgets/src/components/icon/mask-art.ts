import type { Mask } from '@blitkit/scene';

/** A small shape, from its rows of `#` and `.` with spaces between them. It needs no icon font. */
export function maskOf(art: string): Mask {
  const rows = art.split(' ');
  const coverage = Uint8Array.from(rows.join(''), (pixel) => (pixel === '#' ? 255 : 0));
  return { width: rows[0].length, height: rows.length, coverage };
}
