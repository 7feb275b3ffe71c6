import type { ReactNode } from 'react';
import { useDisplay } from '../../runtime/runtime.ts';
import type { Theme } from '../../theme/theme.ts';
import { ThemeContext } from '../../theme/theme-context.tsx';
import { themeInFormat } from '../../theme/theme-in-format.ts';
import { type BuiltInThemeName, resolveTheme } from '../../theme/themes.ts';
import { Box, type BoxProps } from './box.tsx';

/** The props of `ThemeProvider`. */
export interface ThemeProviderProps extends BoxProps {
  theme: Theme | BuiltInThemeName;
}

/** A Box in another theme. It grows to fill its parent, and paints that theme's background. */
export function ThemeProvider({ theme, ...box }: ThemeProviderProps): ReactNode {
  return (
    <ThemeContext value={themeInFormat(resolveTheme(theme), useDisplay().screen.format)}>
      <Box flexGrow={1} flexShrink={1} background="background" {...box} />
    </ThemeContext>
  );
}
