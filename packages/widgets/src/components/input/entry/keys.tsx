import { memo, type NamedExoticComponent, type ReactNode, useCallback } from 'react';
import { useLocale } from '../../../locale/locale.tsx';
import { useLatest } from '../../../runtime/use-latest.ts';
import { useTheme } from '../../../theme/theme-context.tsx';
import { Button, ButtonFace, type ButtonProps } from '../../button/button.tsx';
import { Sign } from '../../button/sign.tsx';
import { Row } from '../../layout/box.tsx';
import type { Entry } from './use-entry.ts';

export const KEY_GAP = 4;

const KEY_LAYOUT = { flex: 1, minWidth: 0, height: 'auto', paddingX: 0 } as const;

/** A row of keys, which gives up height on a small screen. It is the same in every direction of text. */
export function KeyRow({ children }: { children: ReactNode }): ReactNode {
  return (
    <Row direction="ltr" height={useTheme().controlHeight} flexShrink={1} gap={KEY_GAP}>
      {children}
    </Row>
  );
}

/** It is the same key whatever Shift does to its letter, so that a second tap on it is never held back. */
export function Key(props: ButtonProps): ReactNode {
  return <Button subject="key" {...KEY_LAYOUT} {...props} />;
}

interface CharacterKeysProps {
  /** A key for each. */
  characters: string;
  font: 'body' | 'title';
  onInsert(character: string): void;
}

const SteadyKeys: NamedExoticComponent<CharacterKeysProps> = memo(function Keys({ characters, font, onInsert }) {
  return [...characters].map((character, column) => (
    <Key key={column} font={font} onPress={() => onInsert(character)}>
      {character}
    </Key>
  ));
});

/** Keys that do not render again as the text changes. */
export function CharacterKeys({ characters, font, onInsert }: CharacterKeysProps): ReactNode {
  const latest = useLatest(onInsert);
  const insert = useCallback((character: string) => latest.current(character), [latest]);
  return <SteadyKeys characters={characters} font={font} onInsert={insert} />;
}

interface ActionKeyProps {
  entry: Pick<Entry, 'ok' | 'erase'>;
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
    <ButtonFace name={useLocale().words.ok} {...KEY_LAYOUT} flex={flex} tone="primary" control={entry.ok}>
      <Sign name="check" />
    </ButtonFace>
  );
}
