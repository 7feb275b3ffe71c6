import { type Context, createContext, type ReactNode, useEffect } from 'react';
import { useInputRouter } from '../../input/input-context.ts';
import { Box, type BoxProps } from '../layout/box.tsx';

/** True inside an editable cell of a Table. */
export const InCellContext: Context<boolean> = createContext(false);

interface CellFieldProps extends BoxProps {
  readonly error: string | undefined;
}

/** An input that fills a cell. There is no room for the reason of a failure, so that is shown as a notice. */
export function CellField({ name, error, ...box }: CellFieldProps): ReactNode {
  const { notices } = useInputRouter();
  useEffect(() => {
    if (error) notices.post(name, error);
  }, [notices, error]);
  return <Box flex={1} alignSelf="stretch" justifyContent="center" marginY={3} {...box} />;
}
