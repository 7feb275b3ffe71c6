import type { ReactNode } from 'react';
import { useControl } from '../../input/use-control.ts';
import { formatBounded } from '../../locale/format-reading.ts';
import { useLocale } from '../../locale/locale.tsx';
import { useTheme } from '../../theme/theme-context.tsx';
import { ButtonFace } from '../button/button.tsx';
import { Sign } from '../button/sign.tsx';
import { Field, FieldBox, type InputProps } from './field.tsx';
import { FieldNumber } from './field-number.tsx';
import { decimalsOf, nextValue } from './range.ts';
import { type Adjustment, useAdjustment } from './use-adjustment.ts';
import { itemProps } from './use-input.ts';

/** The props of `Stepper`. */
export interface StepperProps extends InputProps<number> {
  /** Needed unless there is a `tag`. NaN is shown as dashes, and cannot be changed. */
  value?: number;
  /** Default: no limit. */
  min?: number;
  max?: number;
  /** Default 1. */
  step?: number;
  unit?: string;
}

const INSET = 2;
const NO_LIMITS = { min: -Infinity, max: Infinity };

/** A value between a minus and a plus. Held, they repeat, and the result is committed on release. */
export function Stepper(props: StepperProps): ReactNode {
  const { controlHeight } = useTheme();
  const locale = useLocale();
  const adjustment = useAdjustment(props, NO_LIMITS);
  const { value, range, unit } = adjustment;
  const { status, label, disabled, color, caption } = adjustment.input;
  const control = useControl(adjustment.encoder);
  // A value from outside may lie between the steps, and must not be shown as one of them.
  const decimals = Math.min(decimalsOf(range, value ?? 0), decimalsOf(range) + 2);
  const text = formatBounded(locale, value, decimals);
  return (
    <Field caption={caption} inputWidth={4 * controlHeight} {...itemProps(props, 'min', 'max', 'step', 'unit')}>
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
        <StepButton direction={-1} adjustment={adjustment} />
        <FieldNumber value={value} text={text} unit={unit} minWidth={controlHeight} align="center" color={color} />
        <StepButton direction={1} adjustment={adjustment} />
      </FieldBox>
    </Field>
  );
}

interface StepButtonProps {
  direction: 1 | -1;
  adjustment: Adjustment;
}

function StepButton({ direction, adjustment }: StepButtonProps): ReactNode {
  const { controlHeight } = useTheme();
  const { value, range, encoder, editingBy, propose, release } = adjustment;
  const next = nextValue(range, value ?? 0, direction);
  const held = editingBy === 'pointer';
  const control = useControl({
    // Disabling it as it reaches the limit would cancel the press, and so drop the edit.
    disabled: encoder.disabled || (next === value && !held),
    subject: encoder.subject,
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
