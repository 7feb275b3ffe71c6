import type { ReactNode } from 'react';
import type { ItemProps } from '../../renderer/layout-props.ts';
import type { ColorProp } from '../../theme/theme.ts';
import { Box } from './box.tsx';

/** The props of `Divider`. */
export interface DividerProps extends ItemProps {
  /** Default `border`. */
  color?: ColorProp;
  /** Default 1. */
  thickness?: number;
}

/** A line across its parent: level in a Column, upright in a Row. */
export function Divider({ color = 'border', thickness = 1, ...item }: DividerProps): ReactNode {
  return (
    <Box role="separator" background={color} minWidth={thickness} minHeight={thickness} alignSelf="stretch" {...item} />
  );
}
