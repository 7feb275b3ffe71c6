import { checkProp } from '@blitkit/core';
import type { ReactNode } from 'react';
import { type Commit, useCommit } from '../../input/use-commit.ts';
import { useControl } from '../../input/use-control.ts';
import { useLocale } from '../../locale/locale.tsx';
import { ORIENTATION, type Orientation } from '../../renderer/orientation.ts';
import { useTheme } from '../../theme/theme-context.tsx';
import { Box, Column, Row } from '../layout/box.tsx';
import { Failure } from '../layout/failure.tsx';
import { Label } from '../layout/label.tsx';
import { type Choice, resolveChoices } from './choices.ts';
import type { InputProps } from './field.tsx';
import { TickBox } from './tick-box.tsx';

/** The props of `RadioGroup`. */
export interface RadioGroupProps<Value extends string | number = string> extends InputProps<Value> {
  value: Value | undefined;
  options: readonly Choice<Value>[];
  /** `horizontal` sets the options side by side. Default `vertical`. */
  orientation?: Orientation;
  /** @deprecated Use `orientation`. */
  horizontal?: boolean;
}

/** One of a few options, all in sight. The encoder moves over them without choosing until it is pushed. */
export function RadioGroup<Value extends string | number>(props: RadioGroupProps<Value>): ReactNode {
  const {
    value,
    options,
    onChange,
    orientation,
    horizontal,
    label,
    showLabel = true,
    disabled,
    autoFocus,
    ...item
  } = props;
  checkProp('orientation', orientation, ORIENTATION);
  const inRow = orientation ? orientation === 'horizontal' : horizontal;
  const { spacing } = useTheme();
  const choices = resolveChoices(options, useLocale());
  const {
    value: chosen,
    status,
    error,
    commit,
  } = useCommit(value, onChange as (value: Value | undefined) => unknown, label);
  return (
    <Column role="radiogroup" name={label} value={chosen} commitStatus={status} {...item}>
      {label && showLabel ? (
        <Label font="small" color={disabled ? 'textDisabled' : 'textMuted'}>
          {label}
        </Label>
      ) : null}
      <Box {...(inRow && { flexDirection: 'row', flexWrap: 'wrap', columnGap: 2 * spacing })}>
        {choices.map((choice, index) => (
          <Radio
            key={`${typeof choice.value} ${choice.value}`}
            label={choice.label}
            ticked={choice.value === chosen}
            status={choice.value === chosen ? status : 'idle'}
            disabled={disabled || choice.disabled}
            autoFocus={autoFocus && (chosen === undefined ? index === 0 : choice.value === chosen)}
            onPress={() => choice.value !== chosen && commit(choice.value)}
          />
        ))}
      </Box>
      <Failure error={error} />
    </Column>
  );
}

interface RadioProps {
  label: string;
  ticked: boolean;
  status: Commit<unknown>['status'];
  disabled: boolean;
  autoFocus: boolean | undefined;
  onPress: () => void;
}

function Radio({ label, ticked, status, ...options }: RadioProps): ReactNode {
  const { spacing, controlHeight } = useTheme();
  const control = useControl({ ...options, focusRing: false });
  return (
    <Row role="radio" value={ticked} alignItems="center" gap={spacing} minHeight={controlHeight} control={control}>
      <TickBox shape="round" ticked={ticked} status={status} control={control} />
      <Label color={control.disabled ? 'textDisabled' : 'text'}>{label}</Label>
    </Row>
  );
}
