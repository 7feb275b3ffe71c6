import { Box, useNavigation } from 'blitkit/widgets';
import type { ReactNode } from 'react';
import type { OvenPages } from '../pages/pages.ts';
import { Header } from './header.tsx';
import { Menu } from './menu.tsx';
import { useShape } from './use-shape.ts';

/** The header and the menu, around a page. The editor needs the menu's room. */
export function Shell({ children }: { children: ReactNode }): ReactNode {
  const tall = useShape() === 'tall';
  const { page } = useNavigation<OvenPages>();
  return (
    <>
      <Header />
      <Box flex={1} flexDirection={tall ? 'column-reverse' : 'row'}>
        {page !== 'editor' && <Menu />}
        <Box flex={1} padding={6}>
          {children}
        </Box>
      </Box>
    </>
  );
}
