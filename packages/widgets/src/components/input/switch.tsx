import { BOOLEAN, requireProp } from '@blitkit/core';
import type { ReactNode } from 'react';
import { useCommit } from '../../input/use-commit.ts';
import { useControl } from '../../input/use-control.ts';
import { useLocale } from '../../locale/locale.tsx';
import { useFaces, useTheme } from '../../theme/theme-context.tsx';
import { Box, Row } from '../layout/box.tsx';
import { Label } from '../layout/label.tsx';
import { Caption, edgeColor, FocusRing, type InputProps } from './field.tsx';

/** The props of `Switch`. */
export interface SwitchProps extends InputProps<boolean> {
  value: boolean;
}

const HEIGHT = 26;
const KNOB = 18;

/** On or off. Its knob waits halfway while a commit is pending. */
export function Switch(props: SwitchProps): ReactNode {
  const { value, onChange, label, showLabel = true, disabled, autoFocus, ...item } = props;
  requireProp('value', value, BOOLEAN);
  const { spacing, controlHeight } = useTheme();
  const { radius, ...face } = useFaces().switch;
  const { words } = useLocale();
  const { value: on, status, error, commit } = useCommit(value, onChange, label);
  const control = useControl({ disabled, autoFocus, focusRing: false, onPress: () => commit(!on) });
  const lit = on && status !== 'pending';
  const track = lit ? (control.pressed ? 'accentPressed' : 'accent') : control.pressed ? 'controlPressed' : 'control';
  const ink = disabled ? 'textDisabled' : lit ? 'onAccent' : 'textMuted';
  const edged = status !== 'idle' || face.outlined;
  return (
    <Row
      role="switch"
      name={label}
      value={on}
      commitStatus={status}
      alignItems="center"
      gap={spacing}
      minHeight={controlHeight}
      {...item}
      control={control}
    >
      <Caption label={showLabel ? label : undefined} error={error} disabled={disabled} />
      <FocusRing control={control} radius={radius}>
        <Box
          flexDirection={on ? 'row-reverse' : 'row'}
          justifyContent={status === 'pending' ? 'center' : 'flex-start'}
          minWidth={face.width}
          height={HEIGHT}
          padding={(HEIGHT - KNOB) / 2 - Number(edged)}
          radius={radius}
          background={disabled ? 'controlDisabled' : track}
          borderColor={edged ? edgeColor(status, disabled) : undefined}
        >
          <Box width={KNOB} height={KNOB} radius={radius} background={ink} />
          {face.words && status !== 'pending' ? (
            <Label color={ink} flexGrow={1} align="center" marginX={3}>
              {on ? words.on : words.off}
            </Label>
          ) : null}
        </Box>
      </FocusRing>
    </Row>
  );
}
