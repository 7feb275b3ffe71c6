import type { ReactNode } from 'react';
import type { OverlayProps } from '../../overlay/overlay.tsx';
import { Popup } from '../../overlay/popup.tsx';
import { KEY_GAP } from './keys.tsx';
import type { EntryProps } from './use-entry.ts';

/** The panel of a keypad or keyboard. A stray tap outside it does not lose the edit. */
export function EntryPopup({
  title,
  onCancel,
  ...panel
}: OverlayProps & Pick<EntryProps, 'title' | 'onCancel'>): ReactNode {
  return (
    <Popup role="dialog" name={title} gap={KEY_GAP} onClose={(cause) => cause === 'escape' && onCancel()} {...panel} />
  );
}
