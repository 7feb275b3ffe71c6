import { useRef } from 'react';
import { type Control, useControl } from '../../../input/use-control.ts';
import { useKeys } from '../../../input/use-keys.ts';

/**
 * Lets a real keyboard work an editor, and gives the control of its OK key. `onKey` returns whether it took the key,
 * and is told whether the last key was typed too.
 */
export function useTyping(submit: () => void, onKey: (key: string, typing: boolean) => boolean): Control {
  // Enter is also the encoder's push. It submits straight after real typing, until the focus is turned away from OK.
  const typing = useRef(false);
  const ok = useControl({
    subject: 'key',
    onPress: submit,
    onBlur: () => {
      typing.current = false;
    },
  });
  useKeys((key) => {
    if (key === 'Enter' && typing.current) submit();
    // Space would push OK in the middle of `1 000`.
    else if (!onKey(key, typing.current) && (key !== ' ' || !typing.current)) return false;
    typing.current = true;
    ok.focus();
    return true;
  });
  return ok;
}
