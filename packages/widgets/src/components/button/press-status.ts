import type { Size } from '@blitkit/core';
import type { SceneNode } from '@blitkit/scene';
import type { Semantics } from '../../renderer/host-node.ts';
import type { Theme } from '../../theme/theme.ts';

const BADGE = 13;

/**
 * An edge round a button, and a badge in its corner: three dots while its press is pending, a cross once that has failed.
 * The badge tells them apart where the colours do not, as on a red button.
 */
export function drawPressStatus(
  size: Size,
  status: Semantics['commitStatus'],
  radius: number,
  theme: Theme,
): SceneNode[] {
  if (status !== 'pending' && status !== 'failed') return [];
  const { colors, antialias } = theme;
  const [tone, color] = [status === 'pending' ? colors.warning : colors.danger, colors.onStatus];
  const corners = { radius: Math.floor(Math.min(radius, size.width / 2, size.height / 2)), antialias };
  const mark: SceneNode[] =
    status === 'pending'
      ? [2, 6, 10].map((x) => ({ type: 'rect', x, y: 6, width: 2, height: 2, fill: color }))
      : [3, 9].map((x) => ({ type: 'line', x1: x, y1: 3, x2: 12 - x, y2: 9, color }));
  const badge: SceneNode = { type: 'rect', x: 0, y: 0, width: BADGE + 1, height: BADGE, fill: tone };
  return [
    { type: 'rect', key: 'status', x: 0, y: 0, ...size, stroke: tone, strokeWidth: 2, ...corners },
    { type: 'group', key: 'badge', x: size.width - BADGE - 3, y: 2, children: [badge, ...mark] },
  ];
}
