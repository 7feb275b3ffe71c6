import type { ReactNode } from 'react';
import { useLocale } from '../../../locale/locale.tsx';
import { useTheme } from '../../../theme/theme-context.tsx';
import { Button, ButtonFace, type ButtonProps } from '../../button/button.tsx';
import { Sign } from '../../button/sign.tsx';
import { Row } from '../../layout/box.tsx';
import type { Entry } from './use-entry.ts';

export const KEY_GAP = 4;

const KEY_LAYOUT = { flex: 1, minWidth: 0, height: 'auto', paddingX: 0 } as const;

/** A row of keys, which gives up height on a small screen. */
export function KeyRow({ children }: { children: ReactNode }): ReactNode {
  return (
    <Row height={useTheme().controlHeight} flexShrink={1} gap={KEY_GAP}>
      {children}
    </Row>
  );
}

/** It is the same key whatever Shift does to its letter, so that a second tap on it is never held back. */
export function Key(props: ButtonProps): ReactNode {
  return <Button subject="key" {...KEY_LAYOUT} {...props} />;
}

interface ActionKeyProps {
  entry: Entry;
  flex?: number;
}

export function EraseKey({ entry, flex = 1 }: ActionKeyProps): ReactNode {
  return (
    <Key name="Backspace" flex={flex} repeat onPress={entry.erase}>
      <Sign name="backspace" />
    </Key>
  );
}

export function CancelKey({ onPress, flex = 1 }: Pick<ButtonProps, 'onPress' | 'flex'>): ReactNode {
  return (
    <Key name={useLocale().words.cancel} flex={flex} onPress={onPress}>
      <Sign name="cross" />
    </Key>
  );
}

export function OkKey({ entry, flex = 1 }: ActionKeyProps): ReactNode {
  return (
    <ButtonFace {...KEY_LAYOUT} name={useLocale().words.ok} flex={flex} tone="primary" control={entry.ok}>
      <Sign name="check" />
    </ButtonFace>
  );
}
