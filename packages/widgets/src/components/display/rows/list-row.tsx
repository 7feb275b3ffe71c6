import type { Size } from '@blitkit/core';
import type { SceneNode } from '@blitkit/scene';
import { type FC, memo, type ReactNode, useCallback } from 'react';
import { useDirection } from '../../../locale/direction.ts';
import { TextStyle, useTheme } from '../../../theme/theme-context.tsx';
import { DrawnBox } from '../../layout/box.tsx';
import { labelled } from '../../layout/label.tsx';

export interface ListRowProps {
  readonly top: number;
  readonly height: number;
  readonly selected: boolean;
  readonly focused: boolean;
  readonly pressed: boolean;
  readonly disabled: boolean;
  readonly divider: boolean;
  /** Default: the theme's spacing. */
  readonly gap: number | undefined;
  readonly children: ReactNode;
}

const MARK_WIDTH = 3;

/** One row of a List or Table. A row of unchanged text is not rendered again. */
export const ListRow: FC<ListRowProps> = memo(function ListRow({
  top,
  height,
  selected,
  focused,
  pressed,
  disabled,
  divider,
  gap,
  children,
}: ListRowProps): ReactNode {
  const { colors, spacing } = useTheme();
  const mirrored = useDirection() === 'rtl';
  const draw = useCallback(
    ({ width }: Size): SceneNode[] => [
      { type: 'rect', hidden: !divider, x: 0, y: height - 1, width, height: 1, fill: colors.border },
      {
        type: 'rect',
        hidden: !selected,
        x: mirrored ? width - MARK_WIDTH : 0,
        y: 0,
        width: MARK_WIDTH,
        height,
        fill: colors.accent,
      },
      { type: 'rect', hidden: !focused, x: 0, y: 0, width, height, stroke: colors.focus, strokeWidth: 2 },
    ],
    [colors, height, divider, selected, focused, mirrored],
  );
  return (
    <DrawnBox
      role="row"
      value={selected}
      position="absolute"
      top={top}
      left={0}
      right={0}
      height={height}
      flexDirection="row"
      alignItems="center"
      paddingX={spacing}
      gap={gap ?? spacing}
      background={pressed ? 'controlPressed' : selected ? 'control' : undefined}
      draw={draw}
    >
      <TextStyle color={disabled ? 'textDisabled' : undefined}>{labelled(children, { wrap: false })}</TextStyle>
    </DrawnBox>
  );
});
