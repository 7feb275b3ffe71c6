import type { ReactNode } from 'react';
import { useControl } from '../../input/use-control.ts';
import { useLocale } from '../../locale/locale.tsx';
import { useTheme } from '../../theme/theme-context.tsx';
import { ButtonFace } from '../button/button.tsx';
import { Sign } from '../button/sign.tsx';
import { Label } from '../layout/label.tsx';
import { Field, FieldBox, type InputProps, valueColor } from './field.tsx';
import { checkedRange, cleanNumber, decimalsOf, nextValue, type Range, withUnit } from './range.ts';
import { type Adjustment, useAdjustment } from './use-adjustment.ts';

/** The props of `Stepper`. */
export interface StepperProps extends InputProps<number> {
  value: number;
  /** Default: no limit. */
  min?: number;
  max?: number;
  /** Default 1. */
  step?: number;
  unit?: string;
}

const INSET = 2;

/** A value between a minus and a plus. Held, they repeat, and the result is committed on release. */
export function Stepper(props: StepperProps): ReactNode {
  const {
    value: actual,
    min = -Infinity,
    max = Infinity,
    step = 1,
    unit,
    onChange,
    label,
    disabled,
    autoFocus,
    ...item
  } = props;
  const range = checkedRange(actual, { min, max, step });
  const { controlHeight } = useTheme();
  const { formatNumber } = useLocale();
  const adjustment = useAdjustment(cleanNumber(actual), range, onChange, label);
  const { value, status, error } = adjustment;
  const control = useControl({ ...adjustment.encoder, disabled, autoFocus });
  // A value from outside may lie between the steps, and must not be shown as one of them.
  const decimals = Math.min(decimalsOf(range, value), decimalsOf(range) + 2);
  const shared = { adjustment, range, disabled };
  return (
    <Field label={label} error={error} disabled={disabled} inputWidth={4 * controlHeight} {...item}>
      <FieldBox
        role="spinbutton"
        name={label}
        value={value}
        commitStatus={status}
        paddingX={INSET}
        paddingY={INSET}
        alignItems="stretch"
        background={disabled ? 'controlDisabled' : 'field'}
        control={control}
      >
        <StepButton direction={-1} {...shared} />
        <Label flexGrow={1} minWidth={controlHeight} align="center" wrap={false} color={valueColor(status, disabled)}>
          {withUnit(formatNumber(value, decimals), unit)}
        </Label>
        <StepButton direction={1} {...shared} />
      </FieldBox>
    </Field>
  );
}

interface StepButtonProps {
  direction: 1 | -1;
  adjustment: Adjustment;
  range: Range;
  disabled: boolean | undefined;
}

function StepButton({ direction, adjustment, range, disabled }: StepButtonProps): ReactNode {
  const { controlHeight } = useTheme();
  const { value, editingBy, propose, release } = adjustment;
  const next = nextValue(range, value, direction);
  const held = editingBy === 'pointer';
  const control = useControl({
    // Disabling it as it reaches the limit would cancel the press, and so drop the edit.
    disabled: disabled || (next === value && !held),
    focusable: false,
    repeat: true,
    onPressIn: () => propose(next),
    onPress: ({ repeated }) => repeated && propose(next),
    onPressOut: ({ cancelled }) => release(cancelled),
  });
  return (
    <ButtonFace name={direction > 0 ? '+' : '-'} width={controlHeight - 2} height="auto" control={control}>
      <Sign name={direction > 0 ? 'plus' : 'minus'} />
    </ButtonFace>
  );
}
