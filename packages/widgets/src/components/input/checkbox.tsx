import { BOOLEAN, requireProp } from '@blitkit/core';
import type { ReactNode } from 'react';
import { useControl } from '../../input/use-control.ts';
import { useTheme } from '../../theme/theme-context.tsx';
import { Row } from '../layout/box.tsx';
import { Caption, type InputProps } from './field.tsx';
import { TickBox } from './tick-box.tsx';
import { itemProps, useInput } from './use-input.ts';

/** The props of `Checkbox`. */
export interface CheckboxProps extends InputProps<boolean> {
  /** Needed unless there is a `tag`. */
  value?: boolean;
}

/** A box to tick. Its label can be pressed too. */
export function Checkbox(props: CheckboxProps): ReactNode {
  if (!props.tag) requireProp('value', props.value, BOOLEAN);
  const { spacing, controlHeight } = useTheme();
  const { value: ticked, status, commit, label, disabled, autoFocus, subject, caption } = useInput(props, 'boolean');
  const control = useControl({
    disabled,
    autoFocus,
    subject: subject && `${subject} ${ticked}`,
    focusRing: false,
    onPress: () => commit(!ticked),
  });
  return (
    <Row
      role="checkbox"
      name={label}
      value={ticked}
      commitStatus={status}
      alignItems="center"
      gap={spacing}
      minHeight={controlHeight}
      {...itemProps(props)}
      control={control}
    >
      <TickBox shape="square" ticked={ticked} status={status} control={control} />
      <Caption {...caption} />
    </Row>
  );
}
