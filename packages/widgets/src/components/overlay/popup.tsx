import type { ReactNode } from 'react';
import { useTheme } from '../../theme/theme-context.tsx';
import { Overlay, type OverlayProps } from './overlay.tsx';

export const DIALOG_PRIORITY = 10;

/** The modal panel of a field's editor. */
export function Popup(props: OverlayProps): ReactNode {
  const { radius, spacing, lineArt } = useTheme();
  return (
    <Overlay
      modal
      priority={DIALOG_PRIORITY}
      radius={radius}
      borderColor="outline"
      borderWidth={lineArt ? 1 : 2}
      padding={spacing * 0.75}
      {...props}
    />
  );
}
