import { useState } from 'react';
import type { Control } from '../../../input/use-control.ts';
import { useLocale } from '../../../locale/locale.tsx';
import { fillIn } from '../../../locale/words.ts';
import type { EntryProps } from './use-entry.ts';
import { useTyping } from './use-typing.ts';

/** One number of a date, a time or a duration. */
export interface Part {
  readonly name: string;
  /** `undefined` if it is not known. */
  readonly initial: number | undefined;
  readonly digits: number;
  /** Turning goes round between these. What is typed is not held to them. */
  readonly min: number;
  readonly max: number;
  /** Written after it. */
  readonly suffix?: string;
}

/** What a keypad for several numbers edits, and what becomes of them. */
export interface PartsProps extends Pick<EntryProps, 'title' | 'hint' | 'onCancel'> {
  /** Read once, as the editor opens. */
  parts: readonly Part[];
  /** The first part is at the right. */
  rtl?: boolean;
  /** For a 12-hour clock: the words for the halves of the day, and which it is at first. */
  halves?: { readonly names: readonly string[]; readonly initial: number };
  /** Gives the reason if it refuses them. An empty part is `undefined`. */
  onSubmit(values: readonly (number | undefined)[], half: number, edited: boolean): string | undefined;
}

interface State {
  readonly parts: readonly Part[];
  readonly texts: readonly string[];
  readonly half: number;
  readonly active: number;
  /** The next digit replaces the active part. */
  readonly fresh: boolean;
  /** The last digit filled a part and led on to the next, which a separator after it must not do again. */
  readonly ledOn?: boolean;
  readonly edited: boolean;
  readonly refusal?: string;
}

export interface PartsEntry extends State {
  readonly ok: Control;
  insert(digit: string): void;
  erase(): void;
  select(index: number): void;
  /** Goes on to the next part, unless the last digit has just done that. */
  next(): void;
  /** Counts a part up or down. */
  adjust(index: number, steps: number): void;
  /** Puts a part, and whether anything was edited, back as they were. */
  restore(index: number, before: Pick<State, 'texts' | 'edited'>): void;
  setHalf(half: number): void;
}

const textOf = (value: number | undefined, { digits }: Part): string => value?.toString().padStart(digits, '0') ?? '';

/** Several numbers that are typed one after another. */
export function usePartsEntry({ parts: given, rtl, halves, onSubmit }: PartsProps): PartsEntry {
  const { words } = useLocale();
  const [state, setState] = useState<State>(() => ({
    parts: given,
    texts: given.map((part) => textOf(part.initial, part)),
    half: halves?.initial ?? 0,
    active: 0,
    fresh: true,
    edited: false,
  }));
  const { parts, texts, half, active, fresh, edited } = state;
  const change = (changes: Partial<State>): void => setState({ parts, texts, half, active, fresh, edited, ...changes });
  const select = (index: number): void => change({ active: (index + parts.length) % parts.length, fresh: true });
  const next = (): void => select(state.ledOn ? active : active + 1);
  const insert = (digit: string): void => {
    const { digits } = parts[active];
    const text = (fresh ? '' : texts[active]) + digit;
    const ledOn = text.length === digits && active < parts.length - 1;
    if (text.length > digits) change({ refusal: fillIn(words.tooLong, { max: digits }) });
    else change({ texts: texts.with(active, text), active: active + Number(ledOn), fresh: ledOn, ledOn, edited: true });
  };
  const erase = (): void => {
    const index = active > 0 && (state.ledOn || texts[active] === '') ? active - 1 : active;
    change({ texts: texts.with(index, texts[index].slice(0, -1)), active: index, fresh: false, edited: true });
  };
  const restore: PartsEntry['restore'] = (index, before) =>
    change({ texts: texts.with(index, before.texts[index]), edited: before.edited });
  const adjust = (index: number, steps: number): void => {
    const { min, max } = parts[index];
    const value = texts[index] === '' ? min : Number(texts[index]) + steps;
    const text = textOf(value > max ? min : value < min ? max : value, parts[index]);
    change({ texts: texts.with(index, text), active: index, fresh: true, edited: true });
  };
  const setHalf = (chosen: number): void => change({ half: chosen, edited: true });
  const submit = (): void => {
    const values = texts.map((text) => (text === '' ? undefined : Number(text)));
    change({ fresh: true, refusal: onSubmit(values, half, edited) });
  };
  const ok = useTyping(submit, (key, typing) => {
    if (/^\d$/.test(key)) insert(key);
    else if (key === 'Backspace') erase();
    else if (/^[-./:]$/.test(key) || (key === ' ' && typing)) next();
    else if (typing && (key === 'ArrowLeft' || key === 'ArrowRight'))
      select(active + (key === (rtl ? 'ArrowRight' : 'ArrowLeft') ? -1 : 1));
    else if (halves && /^[ap]$/i.test(key)) setHalf(Number(/p/i.test(key)));
    else return false;
    return true;
  });
  return { ok, insert, erase, select, next, adjust, restore, setHalf, ...state };
}
