import { checkProp, FUNCTION, requireProp, type ValueRule } from '@blitkit/core';
import type { ReactNode } from 'react';
import { useCommit } from '../../input/use-commit.ts';
import { DECIMALS, useLocale } from '../../locale/locale.tsx';
import { useTheme } from '../../theme/theme-context.tsx';
import { Label } from '../layout/label.tsx';
import { Keypad } from './entry/keypad.tsx';
import { Field, FieldBox, type InputProps, valueColor } from './field.tsx';
import { type NumberRules, rangeHint, readEntry } from './number-entry.ts';
import { checkLimits } from './range.ts';
import { useEditor } from './use-editor.ts';

/** The props of `NumberField`. */
export interface NumberFieldProps extends InputProps<number> {
  /** `undefined` and NaN are shown as dashes. */
  value: number | undefined;
  /** Default: no limit. */
  min?: number;
  max?: number;
  /** How many decimal places are shown, and may be entered. Default 0. */
  decimals?: number;
  unit?: string;
  /** A further check of a number that is within the limits. Return the reason to refuse it. */
  validate?: (value: number) => string | undefined;
}

const NUMBER: ValueRule = { expected: 'a number', accepts: (value) => typeof value === 'number' };
// Any more digits than this could not be held exactly.
const LONGEST_ENTRY = 15;

/** A number that is entered on a keypad. One outside the limits is refused with the reason, never clamped. */
export function NumberField(props: NumberFieldProps): ReactNode {
  const {
    value: actual,
    min = -Infinity,
    max = Infinity,
    decimals = 0,
    unit,
    validate,
    onChange,
    label,
    disabled,
    autoFocus,
    ...item
  } = props;
  checkProp('value', actual, NUMBER);
  checkLimits(min, max);
  requireProp('decimals', decimals, DECIMALS);
  checkProp('validate', validate, FUNCTION);
  const { controlHeight } = useTheme();
  const locale = useLocale();
  const { value, status, error, commit } = useCommit(actual, onChange as (value: number | undefined) => unknown, label);
  const { control, open, close } = useEditor(disabled, autoFocus);
  const text = value !== undefined && Number.isFinite(value) ? locale.formatNumber(value, decimals) : '';

  const rules: NumberRules = { min, max, decimals, unit, validate };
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
  return (
    <Field label={label} error={error} disabled={disabled} inputWidth={4 * controlHeight} {...item}>
      <FieldBox role="spinbutton" name={label} value={value} commitStatus={status} control={control}>
        <Label flexGrow={1} align="right" wrap={false} color={valueColor(status, disabled)}>
          {text || '---'}
        </Label>
        {unit ? (
          <Label flexShrink={0} color={disabled ? 'textDisabled' : 'textMuted'}>
            {unit}
          </Label>
        ) : null}
      </FieldBox>
      {open && (
        <Keypad
          title={label}
          hint={rangeHint(rules, locale)}
          unit={unit}
          initial={text}
          replaces
          maxLength={LONGEST_ENTRY}
          onSubmit={submit}
          onCancel={close}
        />
      )}
    </Field>
  );
}
