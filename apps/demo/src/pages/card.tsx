import { Box, type BoxProps, useTheme } from 'blitkit/widgets';
import type { ReactNode } from 'react';

export const GAP = 6;

export function Card(props: BoxProps): ReactNode {
  const { radius, lineArt } = useTheme();
  return <Box background="surface" radius={radius} borderColor={lineArt ? 'border' : undefined} {...props} />;
}
