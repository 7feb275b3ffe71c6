import { COUNT, checkProp, FUNCTION, requireProp, TEXT } from '@blitkit/core';
import type { ReactNode } from 'react';
import { MISSING } from '../../locale/format-reading.ts';
import { useFont, useTheme } from '../../theme/theme-context.tsx';
import { Label } from '../layout/label.tsx';
import { mask } from './entry/entry-line.tsx';
import { Keyboard } from './entry/keyboard.tsx';
import { Keypad } from './entry/keypad.tsx';
import type { EntryProps } from './entry/use-entry.ts';
import { Field, FieldBox, type InputProps } from './field.tsx';
import { useEditor } from './use-editor.ts';
import { itemProps, useInput } from './use-input.ts';

/** The props of `TextField`. */
export interface TextFieldProps extends InputProps<string> {
  /** Needed unless there is a `tag`. */
  value?: string;
  /** Shown while it is empty. */
  placeholder?: string;
  /** Shows a dot for each character, and starts each edit empty. */
  masked?: boolean;
  /** Digits only, on the keypad. With `masked`, that is a PIN. */
  numeric?: boolean;
  /** Default 256. */
  maxLength?: number;
  /** Return the reason to refuse a text. */
  validate?: (value: string) => string | undefined;
}

/** A line of text that is entered on a pop-up keyboard, or a real one. */
export function TextField(props: TextFieldProps): ReactNode {
  const { placeholder, masked, numeric, maxLength = 256, validate } = props;
  if (!props.tag) requireProp('value', props.value, TEXT);
  requireProp('maxLength', maxLength, COUNT);
  checkProp('validate', validate, FUNCTION);
  const { controlHeight } = useTheme();
  const font = useFont('body');
  const input = useInput(props, 'string');
  const { value, status, commit, label, color, caption } = input;
  const { control, open, close } = useEditor(input);
  const shown = value === undefined ? MISSING : masked ? mask(value, font) : value;
  const entry: EntryProps = {
    title: label ?? placeholder,
    initial: masked ? '' : (value ?? ''),
    masked,
    maxLength,
    onCancel: close,
    onSubmit(text: string, edited: boolean): string | undefined {
      const refusal = validate?.(text);
      if (refusal) return refusal;
      close();
      if (edited) commit(text);
      return undefined;
    },
  };
  const item = itemProps(props, 'placeholder', 'masked', 'numeric', 'maxLength', 'validate');
  return (
    <Field caption={caption} inputWidth={4 * controlHeight} {...item}>
      <FieldBox role="textbox" name={label ?? placeholder} value={shown} commitStatus={status} control={control}>
        <Label font={font} wrap={false} color={shown || props.disabled ? color : 'textMuted'}>
          {shown || placeholder}
        </Label>
      </FieldBox>
      {open && (numeric ? <Keypad digitsOnly {...entry} /> : <Keyboard {...entry} />)}
    </Field>
  );
}
