import type { ReactNode } from 'react';
import { useFaces, useTheme } from '../../theme/theme-context.tsx';
import { type EditorOverlayProps, Overlay } from './overlay.tsx';

export const DIALOG_PRIORITY = 10;

/** The modal panel of a field's editor. */
export function Popup(props: EditorOverlayProps): ReactNode {
  const { radius, spacing } = useTheme();
  const { borderWidth } = useFaces().popup;
  return (
    <Overlay
      modal
      priority={DIALOG_PRIORITY}
      radius={radius}
      borderColor="outline"
      borderWidth={borderWidth}
      padding={spacing * 0.75}
      {...props}
    />
  );
}
