import type { ReactNode } from 'react';
import { useLocale } from '../../../locale/locale.tsx';
import { EntryHeader } from './entry-header.tsx';
import { EntryLine } from './entry-line.tsx';
import { EntryPopup } from './entry-popup.tsx';
import { CancelKey, CharacterKeys, EraseKey, Key, KeyRow, OkKey } from './keys.tsx';
import { type EntryProps, useEntry } from './use-entry.ts';

interface KeypadProps extends EntryProps {
  digitsOnly?: boolean;
}

// At 480x272 in RGB565 it then fits the PIP layer.
export const KEYPAD_WIDTH = 248;

/**
 * The pop-up for numbers, or with `digitsOnly` for a PIN. A sign or a point is taken even where the field allows none,
 * and refused with a reason: dropping it would turn 1.5 into 15.
 */
export function Keypad(props: KeypadProps): ReactNode {
  return (
    <EntryPopup title={props.title} onCancel={props.onCancel} width={KEYPAD_WIDTH}>
      <KeypadKeys {...props} />
    </EntryPopup>
  );
}

function KeypadKeys({ digitsOnly, ...props }: KeypadProps): ReactNode {
  const { decimalSign, words } = useLocale();
  const entry = useEntry(props, 'ltr', (key) => (digitsOnly ? /^\d$/ : /^[\d.,-]$/).test(key));
  const keys = (digits: string): ReactNode => (
    <CharacterKeys characters={digits} font="title" onInsert={entry.insert} />
  );
  const flipSign = (): void => {
    const { text, caret, selected } = entry;
    if (selected) entry.replace('-');
    else if (text.startsWith('-')) entry.replace(text.slice(1), Math.max(0, caret - 1));
    else entry.replace(`-${text}`, caret + 1);
  };
  const cancel = <CancelKey onPress={props.onCancel} />;
  return (
    <>
      <EntryHeader title={props.title} hint={props.hint} refusal={entry.refusal}>
        {(size) => (
          <EntryLine
            numeric={!props.masked}
            entry={entry}
            unit={props.unit}
            masked={props.masked}
            direction="ltr"
            align="right"
            {...size}
          />
        )}
      </EntryHeader>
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
