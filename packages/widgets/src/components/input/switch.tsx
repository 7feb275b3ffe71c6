import { BOOLEAN, requireProp } from '@blitkit/core';
import type { ReactNode } from 'react';
import { useControl } from '../../input/use-control.ts';
import { useLocale } from '../../locale/locale.tsx';
import { useFaces, useTheme } from '../../theme/theme-context.tsx';
import { Box, Row } from '../layout/box.tsx';
import { Label } from '../layout/label.tsx';
import { Caption, edgeColor, FocusRing, type InputProps } from './field.tsx';
import { itemProps, useInput } from './use-input.ts';

/** The props of `Switch`. */
export interface SwitchProps extends InputProps<boolean> {
  /** Needed unless there is a `tag`. */
  value?: boolean;
}

const HEIGHT = 26;
const KNOB = 18;

/** On or off. Its knob waits halfway while a commit is pending, and is a question mark if the state is not known. */
export function Switch(props: SwitchProps): ReactNode {
  if (!props.tag) requireProp('value', props.value, BOOLEAN);
  const { spacing, controlHeight } = useTheme();
  const face = useFaces().switch;
  const { radius } = face;
  const { words } = useLocale();
  const { value: on, status, commit, label, disabled, autoFocus, subject, caption } = useInput(props, 'boolean');
  const control = useControl({
    disabled,
    autoFocus,
    subject: subject && `${subject} ${on}`,
    focusRing: false,
    onPress: () => commit(!on),
  });
  const lit = on && status !== 'pending';
  const track = lit ? (control.pressed ? 'accentPressed' : 'accent') : control.pressed ? 'controlPressed' : 'control';
  const ink = disabled ? 'textDisabled' : lit ? 'onAccent' : 'textMuted';
  const settled = on !== undefined && status !== 'pending';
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
      {...itemProps(props)}
      control={control}
    >
      <Caption {...caption} />
      <FocusRing control={control} radius={radius}>
        <Box
          flexDirection={on ? 'row-reverse' : 'row'}
          justifyContent={settled ? 'flex-start' : 'center'}
          minWidth={face.width}
          height={HEIGHT}
          padding={(HEIGHT - KNOB) / 2 - Number(edged)}
          radius={radius}
          background={disabled ? 'controlDisabled' : track}
          borderColor={edged ? edgeColor(status, disabled) : undefined}
        >
          {on === undefined ? (
            <Label color="textMuted" font="small">
              ?
            </Label>
          ) : (
            <Box width={KNOB} height={KNOB} radius={radius} background={ink} />
          )}
          {face.words && settled ? (
            <Label color={ink} flexGrow={1} align="center" marginX={3}>
              {on ? words.on : words.off}
            </Label>
          ) : null}
        </Box>
      </FocusRing>
    </Row>
  );
}
