import { checkProp, FUNCTION, messageOf } from '@blitkit/core';
import { useRef, useState } from 'react';
import { useLocale } from '../locale/locale.tsx';
import { isThenable } from '../runtime/guard.ts';
import { useRuntime } from '../runtime/runtime.ts';
import { useLatest } from '../runtime/use-latest.ts';

/** A value on its way to the machine. */
export interface Commit<Value> {
  /** The value that was asked for while that is pending, and otherwise the real one. */
  readonly value: Value;
  readonly status: 'idle' | 'pending' | 'failed';
  /** Why it failed. */
  readonly error: string | undefined;
  commit(value: Value): void;
}

interface Attempt<Value> {
  readonly asked: Value;
  readonly failure?: { readonly message: string; readonly valueThen: Value };
}

/**
 * Follows a call of `onChange` that may return a promise. Only the latest call counts. A failure stands until the next
 * commit, or until the value becomes what was asked for after all.
 */
export function useCommit<Value>(value: Value, onChange: ((value: Value) => unknown) | undefined): Commit<Value> {
  checkProp('onChange', onChange, FUNCTION);
  const { guard } = useRuntime();
  const { words } = useLocale();
  const [attempt, setAttempt] = useState<Attempt<Value>>();

  const calls = useRef(0);
  const latest = useLatest(value);
  if (attempt?.failure && Object.is(attempt.asked, value) && !Object.is(attempt.failure.valueThen, value))
    setAttempt(undefined);

  const commit = (asked: Value): void => {
    const call = ++calls.current;
    const settle = (next?: Attempt<Value>): void => {
      if (call === calls.current) setAttempt(next);
    };
    const fail = (error: unknown): void =>
      settle({ asked, failure: { message: error ? messageOf(error) : '', valueThen: latest.current } });
    guard(
      () => 'onChange of a control',
      () => {
        try {
          const result = onChange?.(asked);
          settle(isThenable(result) ? { asked } : undefined);
          // A rejection is the machine's answer, which the control shows. A throw is a bug, and is reported as well.
          if (isThenable(result)) result.then(() => settle(), fail);
        } catch (error) {
          fail(error);
          throw error;
        }
      },
    );
  };
  if (!attempt) return { value, status: 'idle', error: undefined, commit };
  if (attempt.failure) return { value, status: 'failed', error: attempt.failure.message || words.failed, commit };
  return { value: attempt.asked, status: 'pending', error: undefined, commit };
}
