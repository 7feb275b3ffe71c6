import type { Point } from '@blitkit/core';
import type { SceneNode } from '@blitkit/scene';
import type { ThemeColors } from '../../theme/theme.ts';

/** A badge on a part whose value cannot be trusted: a cross if it is unknown, and a clock if it is stale. */
export function qualityMark(quality: 'bad' | 'stale', at: Point, colors: ThemeColors): SceneNode[] {
  const [x, y] = [Math.round(at.x), Math.round(at.y)];
  const d = quality === 'bad' ? 'M-3 -3L3 3M3 -3L-3 3' : 'M0 -4V0H4';
  return [
    { type: 'circle', cx: x, cy: y, radius: 8, fill: colors.background, stroke: colors.text },
    { type: 'path', x, y, d, stroke: colors.text, strokeWidth: 2 },
  ];
}
