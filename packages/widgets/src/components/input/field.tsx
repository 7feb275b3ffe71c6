import { type ReactNode, use } from 'react';
import type { Commit } from '../../input/use-commit.ts';
import type { Control } from '../../input/use-control.ts';
import type { ItemProps } from '../../renderer/layout-props.ts';
import type { ColorProp } from '../../theme/theme.ts';
import { useTheme } from '../../theme/theme-context.tsx';
import { Box, type BoxProps, Column, Row } from '../layout/box.tsx';
import { Failure } from '../layout/failure.tsx';
import { Label } from '../layout/label.tsx';
import { CellField, InCellContext } from './cell-field.tsx';

/** What every input takes. */
export interface InputProps<Value> extends ItemProps {
  /** Shown beside it, and its name in tests. */
  label?: string;
  /** False keeps `label` as its name and its editor's title alone. Default true. */
  showLabel?: boolean;
  disabled?: boolean;
  /** Takes the focus when it appears. */
  autoFocus?: boolean;
  /** If it returns a promise, the input shows the new value as pending; if that rejects, the old value and why. */
  onChange?: (value: Value) => unknown;
}

interface CaptionProps {
  label: string | undefined;
  error: string | undefined;
  disabled: boolean | undefined;
}

/** An input's label, and under it why its commit failed. A reason of one line fits the input's height. */
export function Caption({ label, error, disabled }: CaptionProps): ReactNode {
  if (!label && !error) return null;
  return (
    <Column flexGrow={1} flexShrink={1} justifyContent="center">
      {label ? <Label color={disabled ? 'textDisabled' : 'text'}>{label}</Label> : null}
      <Failure error={error} />
    </Column>
  );
}

interface FieldProps extends CaptionProps, ItemProps {
  showLabel?: boolean;
  /** How much of the row the input takes when it has a label. */
  inputWidth: BoxProps['width'];
  children: ReactNode;
}

/** Sets an input at the right of its label. Without a label the input has the whole width. */
export function Field(props: FieldProps): ReactNode {
  const { label: name, showLabel = true, error, disabled, inputWidth, children, ...item } = props;
  const label = showLabel ? name : undefined;
  const { spacing } = useTheme();
  if (use(InCellContext))
    return (
      <CellField name={name} error={error} {...item}>
        {children}
      </CellField>
    );
  return (
    <Box {...(label ? { flexDirection: 'row', alignItems: 'center', gap: spacing } : { gap: 2 })} {...item}>
      {label ? <Caption label={label} error={error} disabled={disabled} /> : null}
      <Box width={label ? inputWidth : undefined} maxWidth={label ? '65%' : undefined}>
        {children}
      </Box>
      {label ? null : <Failure error={error} />}
    </Box>
  );
}

/** The edge of an input, which tells how its commit stands. */
export function edgeColor(status: Commit<unknown>['status'], disabled: boolean | undefined): ColorProp {
  if (status === 'idle') return disabled ? 'border' : 'outline';
  return status === 'failed' ? 'danger' : 'warning';
}

/** The colour of an input's value. */
export function valueColor(status: Commit<unknown>['status'], disabled: boolean | undefined): ColorProp {
  if (status === 'pending') return 'textMuted';
  return disabled ? 'textDisabled' : 'text';
}

interface FieldBoxProps extends BoxProps {
  control: Control;
  commitStatus: Commit<unknown>['status'];
}

/** The box around the value of an input that opens an editor. */
export function FieldBox(props: FieldBoxProps): ReactNode {
  const { spacing, radius, controlHeight } = useTheme();
  const { control, commitStatus } = props;
  const inCell = use(InCellContext);
  return (
    <Row
      alignItems="center"
      gap={spacing / 2}
      paddingX={inCell ? spacing / 2 : spacing + 2}
      flexGrow={inCell ? 1 : undefined}
      minHeight={inCell ? undefined : controlHeight}
      minWidth={inCell ? undefined : 2 * controlHeight}
      radius={radius}
      background={control.pressed ? 'control' : control.disabled ? 'controlDisabled' : 'field'}
      borderColor={edgeColor(commitStatus, control.disabled)}
      {...props}
    />
  );
}

interface FocusRingProps {
  control: Control;
  radius: number;
  children: ReactNode;
}

/** A focus ring around the small mark of a control whose whole row can be pressed. */
export function FocusRing({ control, radius, children }: FocusRingProps): ReactNode {
  const [ring, space] = [2, 1];
  return (
    <Box
      radius={radius && radius + ring + space}
      {...(control.focused ? { borderColor: 'focus', borderWidth: ring, padding: space } : { padding: ring + space })}
    >
      {children}
    </Box>
  );
}
