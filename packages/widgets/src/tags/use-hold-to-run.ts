import { checkProp } from '@blitkit/core';
import type { Hold, Tag } from '@blitkit/plant';
import { useEffect, useRef, useState } from 'react';
import { useRuntime } from '../runtime/runtime.ts';
import { useFailureText } from './failure-text.ts';
import { useObserved } from './plant-context.ts';
import { TAG } from './tag-format.ts';

/** What a hold-to-run control needs. */
export interface HoldToRun {
  /** Why it cannot be used now, in the operator's words. */
  readonly blocked: string | undefined;
  /** Why the last hold was cut short, or its end not confirmed. */
  readonly error: string | undefined;
  onPressIn(): void;
  /** Rejects if the stop is not confirmed. */
  onPressOut(): Promise<void>;
}

/** Repeats a tag's command every `interval` ms (default 200) while a control is held. After a failure it needs a new press. */
export function useHoldToRun(tag: Tag | undefined, interval?: number): HoldToRun {
  checkProp('tag', tag, TAG);
  const { guard } = useRuntime();
  const describe = useFailureText();
  const refusal = useObserved(tag)?.refusal();
  const [failure, setFailure] = useState<unknown>();
  const held = useRef<Hold>(undefined);
  const release = async (): Promise<void> => {
    const hold = held.current;
    held.current = undefined;
    await hold?.release().catch((error: unknown) => {
      setFailure(error);
      throw error;
    });
  };
  // A control always ends its press, but this hook may be given another tag in the middle of one.
  useEffect(() => tag && (() => void guard(() => 'the end of a hold', release)), [tag, guard]);
  return {
    blocked: refusal && describe(refusal),
    error: failure === undefined ? undefined : describe(failure),
    onPressIn(): void {
      if (!tag || held.current) return;
      setFailure(undefined);
      held.current = tag.hold(interval);
      void held.current.ended.then((cause) => cause && setFailure(cause));
    },
    onPressOut: release,
  };
}
