import { checkProp, FUNCTION, requireProp, type ValueRule } from '@blitkit/core';
import type { ReactNode } from 'react';
import { useCommit } from '../../input/use-commit.ts';
import { DECIMALS, useLocale } from '../../locale/locale.tsx';
import { fillIn } from '../../locale/words.ts';
import { useTheme } from '../../theme/theme-context.tsx';
import { Label } from '../layout/label.tsx';
import { Keypad } from './entry/keypad.tsx';
import { Field, FieldBox, type InputProps, valueColor } from './field.tsx';
import { checkLimits, withUnit } from './range.ts';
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
  const { formatNumber, parseNumber, words } = useLocale();
  const { value, status, error, commit } = useCommit(actual, onChange as (value: number | undefined) => unknown);
  const { control, open, close } = useEditor(disabled, autoFocus);
  const text = value !== undefined && Number.isFinite(value) ? formatNumber(value, decimals) : '';

  const refusalOf = (number: number): string | undefined => {
    if (number < min) return fillIn(words.tooLow, { min: withUnit(formatNumber(min), unit) });
    if (number > max) return fillIn(words.tooHigh, { max: withUnit(formatNumber(max), unit) });
    if (Number(number.toFixed(decimals)) === number) return validate?.(number) || undefined;
    return decimals === 0 ? words.notWhole : fillIn(words.tooManyDecimals, { decimals });
  };
  const submit = (entered: string): string | undefined => {
    const number = parseNumber(entered);
    const refusal = number === undefined ? words.notANumber : refusalOf(number);
    if (refusal !== undefined) return refusal;
    close();
    commit(number);
    return undefined;
  };
  const bounded = Number.isFinite(min) && Number.isFinite(max);
  const hint = bounded ? fillIn(words.range, { min: formatNumber(min), max: formatNumber(max) }) : undefined;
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
          hint={hint}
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
