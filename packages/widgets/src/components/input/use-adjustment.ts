import { useState } from 'react';
import { type Commit, useCommit } from '../../input/use-commit.ts';
import type { ControlOptions } from '../../renderer/links.ts';
import { nextValue, type Range } from './range.ts';

interface Edit {
  readonly value: number;
  readonly by: 'pointer' | 'key';
  /** False until the operator has changed it, so that opening and closing an edit commits nothing. */
  readonly changed: boolean;
}

export interface Adjustment extends Pick<Commit<number>, 'status' | 'error'> {
  /** The edit in progress if there is one, whatever arrives from outside meanwhile. */
  readonly value: number;
  readonly editingBy: Edit['by'] | undefined;
  /** Push to begin, turn to change, push to commit; Escape or losing the focus drops the edit. */
  readonly encoder: Pick<ControlOptions, 'editing' | 'onPress' | 'onTurn' | 'onKey' | 'onBlur'>;
  /** Changes the edit of a pointer that is held down. */
  propose(value: number): void;
  /** Ends that edit. */
  release(cancelled: boolean): void;
}

/** A number that is adjusted bit by bit and committed once, at the end. */
export function useAdjustment(
  actual: number,
  range: Range,
  onChange: ((value: number) => unknown) | undefined,
  label: string | undefined,
  onPreview?: (value: number | undefined) => unknown,
): Adjustment {
  const { value: committed, status, error, commit } = useCommit(actual, onChange, label);
  const [edit, setEdit] = useState<Edit>();
  const value = edit?.value ?? committed;
  const change = (next: number, by: Edit['by']): void => {
    setEdit({ value: next, by, changed: true });
    if (next !== value) onPreview?.(next);
  };
  const end = (by: Edit['by'], keep: boolean): boolean => {
    if (edit?.by !== by) return false;
    setEdit(undefined);
    if (keep && edit.changed && edit.value !== committed) commit(edit.value);
    onPreview?.(undefined);
    return true;
  };
  return {
    value,
    status,
    error,
    editingBy: edit?.by,
    propose: (next) => change(next, 'pointer'),
    release: (cancelled) => void end('pointer', !cancelled),
    encoder: {
      editing: edit?.by === 'key',
      onPress: ({ source }) => source === 'key' && !end('key', true) && setEdit({ value, by: 'key', changed: false }),
      onTurn(steps: number): boolean {
        if (edit?.by === 'key') change(nextValue(range, value, steps), 'key');
        return edit?.by === 'key';
      },
      onKey: (key) => key === 'Escape' && end('key', false),
      onBlur: () => end('key', false),
    },
  };
}
