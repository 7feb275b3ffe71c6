import { useRef, useState } from 'react';
import { useInputRouter } from '../../input/input-context.ts';
import type { Commit } from '../../input/use-commit.ts';
import { useWriteWatch, type WriteSource } from '../../input/use-write-watch.ts';
import { isThenable } from '../../runtime/guard.ts';
import { isWriteError } from '../../tags/failure-text.ts';

type Status = Commit<unknown>['status'];

interface AsyncPress {
  readonly status: Status;
  /** Calls a handler, follows what it returns, and passes that on. */
  follow(handler: () => unknown): unknown;
  /** The same for the start or end of a hold, which shows only if it fails. */
  followQuietly(handler: () => unknown): unknown;
  /** Forgets a failure. */
  clear(): void;
}

/**
 * How a button's latest asynchronous press stands. A failure becomes a notice if the button cannot show it, or if it
 * is a tag's, whose reason is meant for the operator and has no room on a button.
 */
export function useAsyncPress(): AsyncPress {
  const input = useInputRouter();
  const watch = useWriteWatch();
  const [status, setStatus] = useState<Status>('idle');
  const calls = useRef(0);
  const fail = async (error: unknown, source: WriteSource, shown: boolean): Promise<void> => {
    if (shown) setStatus('failed');
    if (!shown || isWriteError(error) || !(await source.isInSight()))
      input.notices.post(source.name, source.reasonOf(error));
  };
  const follow = (handler: () => unknown): unknown => {
    const call = ++calls.current;
    const result = handler();
    if (!isThenable(result)) {
      if (status !== 'idle') setStatus('idle');
      return result;
    }
    const source = watch();
    let settled = false;
    const settle = (): boolean => {
      settled = true;
      return call === calls.current;
    };
    result.then(
      () => settle() && setStatus('idle'),
      (error: unknown) => fail(error, source, settle()),
    );
    // An async handler that waits for nothing is over by then, and costs no frame.
    queueMicrotask(() => settled || call !== calls.current || setStatus('pending'));
    return result;
  };
  const followQuietly = (handler: () => unknown): unknown => {
    const result = handler();
    if (isThenable(result)) {
      const source = watch();
      result.then(undefined, (error: unknown) => fail(error, source, true));
    }
    return result;
  };
  return { status, follow, followQuietly, clear: () => status === 'failed' && setStatus('idle') };
}
