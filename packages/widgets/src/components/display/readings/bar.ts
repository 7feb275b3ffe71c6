import type { Size } from '@blitkit/core';
import type { Color, SceneNode } from '@blitkit/scene';
import type { Theme } from '../../../theme/theme.ts';
import { facesOf } from '../../../theme/theme-faces.ts';

/** The picture of a ProgressBar. */
export interface Bar {
  /** The filled stretch, in shares of the length. */
  readonly from: number;
  readonly to: number;
  readonly color: Color;
  readonly marks: readonly { share: number; color: Color }[];
  readonly vertical: boolean;
  /** It fills from the right. */
  readonly mirrored: boolean;
}

const MARK = { gap: 2, length: 4, width: 2 } as const;

/** What the marks of limits add to a bar's thickness. */
export const MARKS_BREADTH: number = MARK.gap + MARK.length;

export function drawBar(size: Size, { from, to, color, marks, vertical, mirrored }: Bar, theme: Theme): SceneNode[] {
  const { colors, antialias } = theme;
  const outlined = facesOf(theme).bar.track === 'outline';
  const length = vertical ? size.height : size.width;
  const breadth = Math.max(0, (vertical ? size.width : size.height) - (marks.length > 0 ? MARKS_BREADTH : 0));
  const place = (start: number, extent: number, side: number, across: number): Size & { x: number; y: number } =>
    vertical
      ? { x: side, y: length - start - extent, width: across, height: extent }
      : { x: mirrored ? length - start - extent : start, y: side, width: extent, height: across };
  const inset = outlined && Math.min(length, breadth) > 4 ? 2 : 0;
  const room = length - 2 * inset;
  const corners = { radius: outlined ? 0 : Math.min(theme.radius, breadth >> 1), antialias };
  const track = outlined ? { stroke: colors.outline } : { fill: colors.control };
  // A full bar, clipped to the value: its moving end is square, so a change costs one plain fill.
  const { x, y, ...clip } = place(
    inset + Math.round(from * room),
    Math.round((to - from) * room),
    inset,
    breadth - 2 * inset,
  );
  const full: SceneNode = { type: 'rect', ...place(0, length, 0, breadth), fill: color, ...corners };
  return [
    { type: 'rect', ...place(0, length, 0, breadth), ...track, ...corners },
    { type: 'group', x, y, clip, children: [{ type: 'group', x: -x, y: -y, children: [full] }] },
    ...marks.map((mark): SceneNode => {
      const start = Math.round(mark.share * (length - MARK.width));
      return { type: 'rect', ...place(start, MARK.width, breadth + MARK.gap, MARK.length), fill: mark.color };
    }),
  ];
}
