import { type ReactNode, useState } from 'react';
import { useDirection } from '../../../locale/direction.ts';
import { useLocale } from '../../../locale/locale.tsx';
import { Sign } from '../../button/sign.tsx';
import { Box } from '../../layout/box.tsx';
import { EntryHeader } from './entry-header.tsx';
import { EntryLine } from './entry-line.tsx';
import { EntryPopup } from './entry-popup.tsx';
import { CancelKey, CharacterKeys, EraseKey, Key, KeyRow, OkKey } from './keys.tsx';
import { type EntryProps, useEntry } from './use-entry.ts';

const WIDE = 1.5;

/** A page is called by its first three letters, or by its first three keys if it has no letters. */
const nameOf = ([top]: readonly string[]): string => (top.match(/\p{L}/gu) ?? [...top]).slice(0, 3).join('');

/** The pop-up for text, in the locale's layout. */
export function Keyboard(props: EntryProps): ReactNode {
  return (
    <EntryPopup
      title={props.title}
      onCancel={props.onCancel}
      placement="bottom"
      width="100%"
      radius={0}
      borderWidth={0}
    >
      <KeyboardKeys {...props} />
    </EntryPopup>
  );
}

function KeyboardKeys(props: EntryProps): ReactNode {
  const { keyboard, words, tag } = useLocale();
  // Dots have no direction of their own.
  const direction = useDirection();
  const lineDirection = props.masked ? 'ltr' : direction;
  const entry = useEntry(props, lineDirection, (key) => [...key].length === 1);
  const [alphabet, setAlphabet] = useState(0);
  const [symbols, setSymbols] = useState(false);
  const [shift, setShift] = useState(false);
  const pageAt = (index: number): readonly string[] => keyboard.letters[index % keyboard.letters.length];
  const rows = (symbols ? keyboard.symbols : pageAt(alphabet)).map((row) => [...row]);
  const widest = Math.max(...rows.map((row) => row.length));
  const cased = (character: string): string => {
    const capital = shift ? character.toLocaleUpperCase(tag) : character;
    // The capital of ß is two letters.
    return [...capital].length === 1 ? capital : character;
  };
  const insert = (character: string): void => {
    entry.insert(character);
    setShift(false);
  };
  return (
    <>
      <EntryHeader title={props.title} hint={props.hint} refusal={entry.refusal}>
        {(size) => (
          <EntryLine
            entry={entry}
            unit={props.unit}
            masked={props.masked}
            direction={lineDirection}
            align={direction === 'rtl' ? 'right' : 'left'}
            {...size}
          />
        )}
      </EntryHeader>
      {rows.map((row, index) => {
        const isLast = index === rows.length - 1;
        const indent = !isLast && row.length < widest && <Box flex={(widest - row.length) / 2} />;
        return (
          <KeyRow key={index}>
            {indent}
            {isLast && (
              <Key
                name="Shift"
                value={shift}
                flex={WIDE}
                tone={shift ? 'primary' : 'default'}
                onPress={() => setShift(!shift)}
              >
                <Sign name="shift" />
              </Key>
            )}
            <CharacterKeys characters={row.map(cased).join('')} font="body" onInsert={insert} />
            {isLast && <EraseKey entry={entry} flex={WIDE} />}
            {indent}
          </KeyRow>
        );
      })}
      <KeyRow>
        <Key flex={WIDE} onPress={() => setSymbols(!symbols)}>
          {symbols ? words.letters : words.symbols}
        </Key>
        {keyboard.letters.length > 1 && (
          <Key flex={WIDE} disabled={symbols} onPress={() => setAlphabet(alphabet + 1)}>
            {nameOf(pageAt(alphabet + 1))}
          </Key>
        )}
        <Key name="Space" flex={4} onPress={() => insert(' ')}>
          <Sign name="space" />
        </Key>
        <CancelKey flex={WIDE} onPress={props.onCancel} />
        <OkKey entry={entry} flex={WIDE} />
      </KeyRow>
    </>
  );
}
