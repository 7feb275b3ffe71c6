import { useInsertionEffect, useRef } from 'react';
import { useLocale } from '../locale/locale.tsx';
import { visibleRect } from '../renderer/geometry.ts';
import { type HostNode, textOf } from '../renderer/host-node.ts';
import { useDisplay } from '../runtime/runtime.ts';
import { useFailureText } from '../tags/failure-text.ts';
import { useInputRouter } from './input-context.ts';

/** The control that a write came from. */
export interface WriteSource {
  readonly name: string | undefined;
  /** Whether the operator sees a failure that it shows now. */
  isInSight(): Promise<boolean>;
  /** A failure in the operator's words. */
  reasonOf(error: unknown): string;
}

const LONGEST_NAME = 40;

/** Gives the function to call as a write begins, from a control's handler. */
export function useWriteWatch(): () => WriteSource {
  const input = useInputRouter();
  const display = useDisplay();
  const { words } = useLocale();
  const describe = useFailureText();
  const mounted = useRef(false);
  useInsertionEffect(() => {
    mounted.current = true;
    return () => {
      mounted.current = false;
    };
  }, []);
  return () => {
    const { caller, flush } = input.env;
    // An editor's OK key goes as it is pressed. Its field is then the nearest ancestor that is still mounted.
    const ancestors: HostNode[] = [];
    for (let node = caller; node; node = node.parent) ancestors.push(node);
    const isShowing = (): boolean => {
      flush();
      // Pages are sliding, and its own may be on the way out.
      if (input.paused) return false;
      const node = ancestors.find(({ yoga }) => yoga);
      if (!mounted.current || !node) return mounted.current;
      return node.shown && node.root.props.layer?.interactive !== false && visibleRect(node) !== undefined;
    };
    return {
      name: caller && (caller.props.name ?? (textOf(caller).slice(0, LONGEST_NAME) || undefined)),
      reasonOf: (error) => (error ? describe(error) : '') || words.failed,
      async isInSight(): Promise<boolean> {
        // A handler that throws may also have left the page, which is rendered only after it.
        await undefined;
        if (!isShowing()) return false;
        // On a slow bus the page may be left before the failure has reached the glass.
        await display.settled();
        return isShowing();
      },
    };
  };
}
