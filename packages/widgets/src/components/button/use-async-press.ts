import { useRef, useState } from 'react';
import { useInputRouter } from '../../input/input-context.ts';
import type { Commit } from '../../input/use-commit.ts';
import { useWriteWatch } from '../../input/use-write-watch.ts';
import { isThenable } from '../../runtime/guard.ts';
import { isWriteError } from '../../tags/failure-text.ts';

type Status = Commit<unknown>['status'];

interface AsyncPress {
  readonly status: Status;
  /** Calls a handler, follows what it returns, and passes that on. */
  follow(handler: () => unknown): unknown;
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
  const follow = (handler: () => unknown): unknown => {
    const call = ++calls.current;
    const result = handler();
    let settled = false;
    const settle = (next: Status): void => {
      settled = true;
      if (call === calls.current) setStatus(next);
    };
    if (!isThenable(result)) {
      if (status !== 'idle') settle('idle');
      return result;
    }
    const source = watch();
    result.then(
      () => settle('idle'),
      async (error: unknown) => {
        settle('failed');
        if (isWriteError(error) || call !== calls.current || !(await source.isInSight()))
          input.notices.post(source.name, source.reasonOf(error));
      },
    );
    // An async handler that waits for nothing is over by then, and costs no frame.
    queueMicrotask(() => settled || call !== calls.current || setStatus('pending'));
    return result;
  };
  return { status, follow };
}
