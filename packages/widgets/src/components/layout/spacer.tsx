import type { ReactNode } from 'react';
import { Box } from './box.tsx';

/** The props of `Spacer`. */
export interface SpacerProps {
  /** A fixed length. Without one it takes the free space. */
  size?: number;
}

/** Empty space along a Row or Column. */
export function Spacer({ size }: SpacerProps): ReactNode {
  return size === undefined ? <Box flexGrow={1} /> : <Box flexBasis={size} />;
}
