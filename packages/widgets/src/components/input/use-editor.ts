import { useState } from 'react';
import { type Control, useControl } from '../../input/use-control.ts';

interface Editor {
  /** The field that opens it. */
  readonly control: Control;
  readonly open: boolean;
  close(): void;
}

/** Whether a field's pop-up editor is open. Disabling the field closes it. */
export function useEditor(disabled: boolean | undefined, autoFocus: boolean | undefined): Editor {
  const [open, setOpen] = useState(false);
  if (open && disabled) setOpen(false);
  const control = useControl({ disabled, autoFocus, onPress: () => setOpen(true) });
  return { control, open, close: () => setOpen(false) };
}
