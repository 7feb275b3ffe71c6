import { useState } from 'react';
import { type Control, useControl } from '../../input/use-control.ts';
import type { Input } from './use-input.ts';

interface Editor {
  /** The field that opens it. */
  readonly control: Control;
  readonly open: boolean;
  close(): void;
}

type Owner = Pick<Input<unknown>, 'disabled' | 'autoFocus' | 'subject'>;

/** Whether a field's pop-up editor is open. Disabling the field closes it, and so does another tag or unit. */
export function useEditor({ disabled, autoFocus, subject }: Owner): Editor {
  const [opened, setOpened] = useState<Pick<Owner, 'subject'>>();
  if (opened && (disabled || opened.subject !== subject)) setOpened(undefined);
  const control = useControl({ disabled, autoFocus, subject, onPress: () => setOpened({ subject }) });
  return { control, open: opened !== undefined, close: () => setOpened(undefined) };
}
