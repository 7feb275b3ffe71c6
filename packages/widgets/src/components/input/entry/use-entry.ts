import { useRef, useState } from 'react';
import { type Control, useControl } from '../../../input/use-control.ts';
import { useKeys } from '../../../input/use-keys.ts';
import { useLocale } from '../../../locale/locale.tsx';
import { fillIn } from '../../../locale/words.ts';

/** What a keypad or keyboard edits, and what becomes of it. */
export interface EntryProps {
  title: string | undefined;
  /** Read once, as the editor opens: a value that arrives later does not touch the edit. */
  initial: string;
  /** Whether the first character replaces `initial` rather than adding to it. */
  replaces?: boolean;
  /** In code points. */
  maxLength: number;
  masked?: boolean;
  unit?: string;
  hint?: string;
  /** Why the last entry was refused. It shows until a key is pressed. */
  refusal?: string;
  /** Why no entry is taken now. */
  blocked?: string;
  /** Gives the reason if it refuses the text. `edited` is false while no key has touched `initial`. */
  onSubmit(text: string, edited: boolean): string | undefined;
  onCancel(): void;
}

export interface Entry {
  readonly text: string;
  /** The next character replaces the text. */
  readonly selected: boolean;
  readonly refusal: string | undefined;
  /** The key that submits. */
  readonly ok: Control;
  insert(characters: string): void;
  erase(): void;
  replace(text: string): void;
}

interface State {
  readonly text: string;
  readonly selected: boolean;
  readonly edited?: boolean;
  readonly refusal?: string;
}

/** The text of an edit in progress. `typed` gives what a key of a real keyboard inserts, if anything. */
export function useEntry(props: EntryProps, typed: (key: string) => string | undefined): Entry {
  const { initial, replaces, maxLength, onSubmit } = props;
  const { words } = useLocale();
  const [state, setState] = useState<State>({ text: initial, selected: Boolean(replaces) && initial !== '' });
  const replace = (text: string): void => setState({ text, selected: false, edited: true });
  const insert = (characters: string): void => {
    const text = (state.selected ? '' : state.text) + characters;
    if ([...text].length <= maxLength) replace(text);
    else setState({ ...state, refusal: fillIn(words.tooLong, { max: maxLength }) });
  };
  const erase = (): void => replace([...state.text].slice(0, -1).join(''));
  const submit = (): void => setState({ ...state, refusal: onSubmit(state.text, Boolean(state.edited)) });

  // Enter is also the encoder's push. It submits straight after real typing, until the focus is turned away from OK.
  const typing = useRef(false);
  const ok = useControl({
    subject: 'key',
    onPress: submit,
    onBlur: () => {
      typing.current = false;
    },
  });
  useKeys((key) => {
    const character = typed(key);
    if (key === 'Enter' && typing.current) submit();
    else if (key === 'Backspace') erase();
    else if (character !== undefined) insert(character);
    // Space would push OK in the middle of `1 000`.
    else if (key !== ' ' || !typing.current) return false;
    typing.current = true;
    ok.focus();
    return true;
  });
  const refusal = props.blocked ?? state.refusal ?? (state.edited ? undefined : props.refusal);
  return { text: state.text, selected: state.selected, refusal, ok, insert, erase, replace };
}
