import { layoutParagraph, moveCaret, nextGrapheme, previousGrapheme } from '@blitkit/fonts';
import { useState } from 'react';
import { useInputRouter } from '../../../input/input-context.ts';
import type { Control } from '../../../input/use-control.ts';
import type { Direction } from '../../../locale/direction.ts';
import { useLocale } from '../../../locale/locale.tsx';
import { fillIn } from '../../../locale/words.ts';
import { useFont } from '../../../theme/theme-context.tsx';
import { useTyping } from './use-typing.ts';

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

interface State {
  readonly text: string;
  /** An index into the text, always between two graphemes. */
  readonly caret: number;
  /** The next character replaces the text. */
  readonly selected: boolean;
  readonly edited: boolean;
  readonly refusal?: string;
}

export interface Entry extends Omit<State, 'edited'> {
  /** The key that submits. */
  readonly ok: Control;
  insert(characters: string): void;
  /** Removes the grapheme before the caret. */
  erase(): void;
  replace(text: string, caret?: number): void;
  moveTo(index: number): void;
}

/** The text of an edit in progress. `accepts` says which characters of a real keyboard it takes. */
export function useEntry(props: EntryProps, direction: Direction, accepts: (key: string) => boolean): Entry {
  const { initial, replaces, masked, maxLength, onSubmit } = props;
  const { words } = useLocale();
  const { focus } = useInputRouter();
  const font = useFont('title');
  const [state, setState] = useState<State>({
    text: initial,
    caret: initial.length,
    selected: Boolean(replaces) && initial !== '',
    edited: false,
  });
  const { text, caret, selected } = state;
  const replace = (next: string, at = next.length): void =>
    setState({ text: next, caret: at, selected: false, edited: true });
  const moveTo = (index: number): void => setState({ ...state, caret: index, selected: false });
  const insert = (characters: string): void => {
    const [before, after] = selected ? [characters, ''] : [text.slice(0, caret) + characters, text.slice(caret)];
    const next = before + after;
    // What was typed may have joined the grapheme after it.
    if ([...next].length <= maxLength) replace(next, nextGrapheme(next, previousGrapheme(next, before.length)));
    else setState({ ...state, refusal: fillIn(words.tooLong, { max: maxLength }) });
  };
  const remove = (start: number, end: number): void => {
    if (start < end) replace(text.slice(0, start) + text.slice(end), start);
    // A masked entry starts empty, so this is how a secret is cleared.
    else if (text === '') replace('');
  };
  const erase = (): void => remove(previousGrapheme(text, caret), caret);
  const beside = (side: 'left' | 'right'): number => {
    if (masked) return (side === 'left' ? previousGrapheme : nextGrapheme)(text, caret);
    return moveCaret(layoutParagraph(text, font, { direction }), caret, side);
  };
  const submit = (): void => setState({ ...state, refusal: onSubmit(text, state.edited) });
  const ok = useTyping(submit, (key, typing) => {
    // On a panel with arrow keys and no letters, the arrows must go on moving the focus over the keys.
    const arrowsAreFree = typing || !focus.shown;
    if (key === 'Backspace') erase();
    else if (key === 'Delete') remove(selected ? 0 : caret, nextGrapheme(text, caret));
    else if (key === 'Home') moveTo(0);
    else if (key === 'End') moveTo(text.length);
    else if (key === 'ArrowLeft' && arrowsAreFree) moveTo(beside('left'));
    else if (key === 'ArrowRight' && arrowsAreFree) moveTo(beside('right'));
    else if (accepts(key)) insert(key);
    else return false;
    return true;
  });
  const refusal = props.blocked ?? state.refusal ?? (state.edited ? undefined : props.refusal);
  return { text, caret, selected, refusal, ok, insert, erase, replace, moveTo };
}
