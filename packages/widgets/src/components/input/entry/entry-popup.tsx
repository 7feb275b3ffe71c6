import { type ReactNode, useCallback, useState } from 'react';
import type { OverlayProps } from '../../overlay/overlay.tsx';
import { Popup } from '../../overlay/popup.tsx';
import { type KeysPlace, KeysPlaceContext } from './entry-header.tsx';
import { KEY_GAP } from './keys.tsx';
import type { EntryProps } from './use-entry.ts';

type EntryPopupProps = OverlayProps & Pick<EntryProps, 'title' | 'onCancel'>;

/**
 * The panel of a keypad or keyboard: an `EntryHeader`, then rows of keys. It stays where it opened, and a stray tap
 * outside it does not lose the edit.
 */
export function EntryPopup({ title, onCancel, children, ...panel }: EntryPopupProps): ReactNode {
  const [place, setPlace] = useState<KeysPlace>();
  const onKeysPlaced = useCallback(
    (top: number, covered: boolean): void => {
      if (top !== place?.top || covered !== place.covered) setPlace({ top, covered });
    },
    [place],
  );
  return (
    <Popup
      role="dialog"
      name={title}
      gap={KEY_GAP}
      onClose={(cause) => cause === 'escape' && onCancel()}
      onKeysPlaced={onKeysPlaced}
      {...panel}
    >
      <KeysPlaceContext value={place}>{children}</KeysPlaceContext>
    </Popup>
  );
}
