import type { ReactNode } from 'react';
import { useLocale } from '../../../locale/locale.tsx';
import { Box } from '../../layout/box.tsx';
import { labelled } from '../../layout/label.tsx';

/** Stands in the middle of a box that has nothing to show. */
export function NoData({ children }: { children?: ReactNode }): ReactNode {
  const { words } = useLocale();
  return (
    <Box position="absolute" left={0} top={0} right={0} bottom={0} alignItems="center" justifyContent="center">
      {labelled(children ?? words.noData, { color: 'textMuted', align: 'center' })}
    </Box>
  );
}
