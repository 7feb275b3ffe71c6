import { BOOLEAN, requireProp } from '@blitkit/core';
import type { ReactNode } from 'react';
import { useCommit } from '../../input/use-commit.ts';
import { useControl } from '../../input/use-control.ts';
import { useTheme } from '../../theme/theme-context.tsx';
import { Row } from '../layout/box.tsx';
import { Caption, type InputProps } from './field.tsx';
import { TickBox } from './tick-box.tsx';

/** The props of `Checkbox`. */
export interface CheckboxProps extends InputProps<boolean> {
  value: boolean;
}

/** A box to tick. Its label can be pressed too. */
export function Checkbox(props: CheckboxProps): ReactNode {
  const { value, onChange, label, showLabel = true, disabled, autoFocus, ...item } = props;
  requireProp('value', value, BOOLEAN);
  const { spacing, controlHeight } = useTheme();
  const { value: ticked, status, error, commit } = useCommit(value, onChange, label);
  const control = useControl({ disabled, autoFocus, focusRing: false, onPress: () => commit(!ticked) });
  return (
    <Row
      role="checkbox"
      name={label}
      value={ticked}
      commitStatus={status}
      alignItems="center"
      gap={spacing}
      minHeight={controlHeight}
      {...item}
      control={control}
    >
      <TickBox shape="square" ticked={ticked} status={status} control={control} />
      <Caption label={showLabel ? label : undefined} error={error} disabled={disabled} />
    </Row>
  );
}
