import { FINITE, requireProp } from '@blitkit/core';
import { useState } from 'react';
import type { ControlOptions } from '../../renderer/links.ts';
import type { InputProps } from './field.tsx';
import { checkedRange, cleanNumber, NUMBER, nextValue, type Range } from './range.ts';
import { type Input, useInput } from './use-input.ts';

interface Edit {
  readonly value: number;
  readonly by: 'pointer' | 'key';
  /** False until the operator has changed it, so that opening and closing an edit commits nothing. */
  readonly changed: boolean;
  readonly subject: string | undefined;
}

interface AdjustmentProps extends InputProps<number>, Partial<Omit<Range, 'origin'>> {
  value?: number;
  unit?: string;
  onPreview?: (value: number | undefined) => unknown;
}

export interface Adjustment {
  readonly input: Input<number>;
  readonly range: Range;
  readonly unit: string | undefined;
  /** The edit in progress if there is one, whatever arrives from outside meanwhile. */
  readonly value: number | undefined;
  readonly editingBy: Edit['by'] | undefined;
  /** Push to begin, turn to change, push to commit; Escape or losing the focus drops the edit. */
  readonly encoder: ControlOptions;
  /** Changes the edit of a pointer that is held down. */
  propose(value: number): void;
  /** Ends that edit. */
  release(cancelled: boolean): void;
}

/** A number that is adjusted bit by bit and committed once, at the end. `usual` are the limits if none are given. */
export function useAdjustment(props: AdjustmentProps, usual: Pick<Range, 'min' | 'max'>): Adjustment {
  if (!props.tag) requireProp('value', props.value, NUMBER);
  const input = useInput(props, 'number');
  const { view, subject, disabled, autoFocus } = input;
  const decimals = view?.decimals;
  const { min = usual.min, max = usual.max, step = 1 / 10 ** (decimals ?? 0), unit } = view ?? props;
  const origin = view && view.toDisplay(1) !== 1 ? 0 : undefined;
  const range = checkedRange({ min, max, step, origin }, Number.isFinite(usual.max) ? FINITE : undefined);
  const rounded = (number: number): number =>
    decimals === undefined || step < 1 / 10 ** decimals ? cleanNumber(number) : Number(number.toFixed(decimals));
  const committed = input.value !== undefined && Number.isFinite(input.value) ? rounded(input.value) : undefined;

  const [edit, setEdit] = useState<Edit>();
  if (edit && edit.subject !== subject) setEdit(undefined);
  const value = edit?.value ?? committed;
  const change = (next: number, by: Edit['by']): void => {
    setEdit({ value: next, by, changed: true, subject });
    if (next !== value) props.onPreview?.(view ? view.fromDisplay(next) : next);
  };
  const end = (by: Edit['by'], keep: boolean): boolean => {
    if (edit?.by !== by) return false;
    setEdit(undefined);
    if (keep && edit.changed && edit.value !== committed) input.commit(edit.value);
    props.onPreview?.(undefined);
    return true;
  };
  return {
    input,
    range,
    unit,
    value,
    editingBy: edit?.by,
    propose: (next) => change(next, 'pointer'),
    release: (cancelled) => void end('pointer', !cancelled),
    encoder: {
      disabled: disabled || value === undefined,
      autoFocus,
      subject,
      editing: edit?.by === 'key',
      onPress({ source }): void {
        if (source === 'key' && !end('key', true) && value !== undefined)
          setEdit({ value, by: 'key', changed: false, subject });
      },
      onTurn(steps: number): boolean {
        if (edit?.by === 'key') change(nextValue(range, edit.value, steps), 'key');
        return edit?.by === 'key';
      },
      onKey: (key) => key === 'Escape' && end('key', false),
      onBlur: () => end('key', false),
    },
  };
}
