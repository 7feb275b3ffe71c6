import type { ReactNode } from 'react';
import { useLocale } from '../../../locale/locale.tsx';
import { EntryHeader } from './entry-header.tsx';
import { EntryPopup } from './entry-popup.tsx';
import { CancelKey, EraseKey, Key, KeyRow, OkKey } from './keys.tsx';
import { type EntryProps, useEntry } from './use-entry.ts';

interface KeypadProps extends EntryProps {
  digitsOnly?: boolean;
}

// At 480x272 in RGB565 it then fits the PIP layer.
const WIDTH = 248;

/**
 * The pop-up for numbers, or with `digitsOnly` for a PIN. A sign or a point is taken even where the field allows none,
 * and refused with a reason: dropping it would turn 1.5 into 15.
 */
export function Keypad(props: KeypadProps): ReactNode {
  return (
    <EntryPopup title={props.title} onCancel={props.onCancel} width={WIDTH}>
      <KeypadKeys {...props} />
    </EntryPopup>
  );
}

function KeypadKeys({ digitsOnly, ...props }: KeypadProps): ReactNode {
  const { decimalSign, words } = useLocale();
  const entry = useEntry(props, (key) => ((digitsOnly ? /^\d$/ : /^[\d.,-]$/).test(key) ? key : undefined));
  const keys = (characters: string): ReactNode =>
    [...characters].map((character) => (
      <Key key={character} font="title" onPress={() => entry.insert(character)}>
        {character}
      </Key>
    ));
  const flipSign = (): void => {
    const text = entry.selected ? '' : entry.text;
    entry.replace(text.startsWith('-') ? text.slice(1) : `-${text}`);
  };
  const cancel = <CancelKey onPress={props.onCancel} />;
  return (
    <>
      <EntryHeader {...props} entry={entry} align="right" />
      <KeyRow>
        {keys('789')}
        <EraseKey entry={entry} />
      </KeyRow>
      <KeyRow>
        {keys('456')}
        <Key name="Clear" onPress={() => entry.replace('')}>
          {words.clearKey}
        </Key>
      </KeyRow>
      <KeyRow>
        {keys('123')}
        {cancel}
      </KeyRow>
      <KeyRow>
        <Key disabled={digitsOnly} onPress={flipSign}>
          +/-
        </Key>
        {keys('0')}
        <Key disabled={digitsOnly} font="title" onPress={() => entry.insert(decimalSign)}>
          {decimalSign}
        </Key>
        <OkKey entry={entry} />
      </KeyRow>
    </>
  );
}
