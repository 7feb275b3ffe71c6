import { checkProp, FUNCTION, requireProp } from '@blitkit/core';
import type { ReactNode } from 'react';
import { directionOfUnit } from '../../locale/direction.ts';
import { formatBounded, MISSING } from '../../locale/format-reading.ts';
import { DECIMALS, useLocale } from '../../locale/locale.tsx';
import { useTheme } from '../../theme/theme-context.tsx';
import { Label } from '../layout/label.tsx';
import { Keypad } from './entry/keypad.tsx';
import { Field, FieldBox, type InputProps } from './field.tsx';
import { FieldNumber } from './field-number.tsx';
import { type NumberRules, rangeHint, readEntry } from './number-entry.ts';
import { checkLimits, NUMBER } from './range.ts';
import { useEditor } from './use-editor.ts';
import { itemProps, useInput } from './use-input.ts';

/** The props of `NumberField`. */
export interface NumberFieldProps extends InputProps<number> {
  /** `undefined` and NaN are shown as dashes. */
  value?: number | undefined;
  /** Default: no limit. */
  min?: number;
  max?: number;
  /** How many decimal places are shown, and may be entered. Default 0. */
  decimals?: number;
  unit?: string;
  /** A further check of a number that is within the limits. Return the reason to refuse it. */
  validate?: (value: number) => string | undefined;
}

// Any more digits than this could not be held exactly.
const LONGEST_ENTRY = 15;

/** A number that is entered on a keypad. One outside the limits is refused with the reason, never clamped. */
export function NumberField(props: NumberFieldProps): ReactNode {
  const { tag } = props;
  const input = useInput(tag ? { ...props, decimals: props.decimals ?? tag.decimals ?? 0 } : props, 'number');
  const { value, status, commit, view, label, color, caption } = input;
  const { min = -Infinity, max = Infinity, decimals = 0, unit } = view ?? props;
  const { validate } = props;
  checkProp('value', input.actual, NUMBER);
  checkLimits(min, max);
  requireProp('decimals', decimals, DECIMALS);
  checkProp('validate', validate, FUNCTION);
  const { controlHeight } = useTheme();
  const locale = useLocale();
  const { control, open, close } = useEditor(input);
  const text = formatBounded(locale, value, decimals);
  const typeable = text !== MISSING && Math.abs(value ?? 0) < 10 ** LONGEST_ENTRY;

  const validateShown = validate && view ? (shown: number) => validate(view.fromDisplay(shown)) : validate;
  const rules: NumberRules = { min, max, decimals, unit, validate: validateShown };
  const submit = (entered: string, edited: boolean): string | undefined => {
    // What is shown may be rounded, or older than the machine's value, so an untouched entry writes nothing.
    if (edited || entered === '') {
      const number = readEntry(entered, rules, locale);
      if (typeof number !== 'number') return number.refusal;
      commit(number);
    }
    close();
    return undefined;
  };
  const direction = directionOfUnit(unit);
  const item = itemProps(props, 'min', 'max', 'decimals', 'unit', 'validate');
  return (
    <Field caption={caption} inputWidth={4 * controlHeight} {...item}>
      <FieldBox
        role="spinbutton"
        name={label}
        value={value}
        commitStatus={status}
        direction={direction}
        control={control}
      >
        <FieldNumber value={value} text={text} align="end" color={color} />
        {unit ? (
          <Label flexShrink={0} color={props.disabled ? 'textDisabled' : 'textMuted'}>
            {unit}
          </Label>
        ) : null}
      </FieldBox>
      {open && (
        <Keypad
          title={label}
          hint={rangeHint(rules, locale)}
          unit={unit}
          initial={typeable ? text : ''}
          replaces
          maxLength={LONGEST_ENTRY}
          onSubmit={submit}
          onCancel={close}
        />
      )}
    </Field>
  );
}
