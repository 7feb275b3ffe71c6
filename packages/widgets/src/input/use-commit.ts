import { BlitkitError, checkProp, FUNCTION } from '@blitkit/core';
import { useRef, useState } from 'react';
import { isThenable } from '../runtime/guard.ts';
import { useRuntime } from '../runtime/runtime.ts';
import { useLatest } from '../runtime/use-latest.ts';
import { useInputRouter } from './input-context.ts';
import { useWriteWatch } from './use-write-watch.ts';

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
  readonly subject: unknown;
  readonly failure?: { readonly message: string; readonly valueThen: Value };
}

/**
 * Follows a call of `onChange` that may return a promise. Only the latest call counts. A failure stands until the next
 * commit, or until the value becomes what was asked for after all. One that comes when the control has gone, or is out
 * of sight, goes to the app's `onError` and to the operator, under `label`. So does one that comes after
 * `subject`, which names what is written, has changed.
 */
export function useCommit<Value>(
  value: Value,
  onChange: ((value: Value) => unknown) | undefined,
  label?: string,
  subject?: string | number,
): Commit<Value> {
  checkProp('onChange', onChange, FUNCTION);
  const { guard } = useRuntime();
  const input = useInputRouter();
  const [attempt, setAttempt] = useState<Attempt<Value>>();
  const watch = useWriteWatch();

  const calls = useRef(0);
  const latest = useLatest({ value, subject });
  if (attempt && attempt.subject !== subject) setAttempt(undefined);
  if (attempt?.failure && Object.is(attempt.asked, value) && !Object.is(attempt.failure.valueThen, value))
    setAttempt(undefined);

  const commit = (asked: Value): void => {
    const call = ++calls.current;
    const source = watch();
    const name = label ?? source.name;
    const settle = (next?: Attempt<Value>): void => {
      if (call === calls.current) setAttempt(next);
    };
    const fail = async (error: unknown, reported: boolean): Promise<void> => {
      const message = source.reasonOf(error);
      settle({ asked, subject, failure: { message, valueThen: latest.current.value } });
      const hasSameSubject = (): boolean => subject === latest.current.subject;
      if (hasSameSubject() && call !== calls.current) return;
      // The subject may change while the failure is on its way to the glass.
      if (hasSameSubject() && (await source.isInSight()) && hasSameSubject()) return;
      input.notices.post(name, message);
      if (reported) return;
      const what = name ? `the write of ${JSON.stringify(name)}` : 'a write';
      input.env.report(
        new BlitkitError(`${what} failed while its control was out of sight: ${message}`, { cause: error }),
      );
    };
    guard(
      () => 'onChange of a control',
      () => {
        try {
          const result = onChange?.(asked);
          settle(isThenable(result) ? { asked, subject } : undefined);
          // A rejection is the machine's answer, which the control shows. A throw is a bug, and is reported as well.
          if (!isThenable(result)) return undefined;
          return result.then(
            () => settle(),
            (error) => fail(error, false),
          );
        } catch (error) {
          void fail(error, true);
          throw error;
        }
      },
    );
  };
  if (!attempt) return { value, status: 'idle', error: undefined, commit };
  if (attempt.failure) return { value, status: 'failed', error: attempt.failure.message, commit };
  return { value: attempt.asked, status: 'pending', error: undefined, commit };
}
