import { checkProp } from '@blitkit/core';
import type { ReactNode } from 'react';
import type { Commit } from '../../input/use-commit.ts';
import { useControl } from '../../input/use-control.ts';
import { ORIENTATION, type Orientation } from '../../renderer/orientation.ts';
import { useTheme } from '../../theme/theme-context.tsx';
import { Box, Column, Row } from '../layout/box.tsx';
import { Label } from '../layout/label.tsx';
import { type ChoiceProps, type ChoiceValue, focusedChoice, keyOfChoice, useChoices } from './choices.ts';
import { Remarks } from './field.tsx';
import { TickBox } from './tick-box.tsx';
import { itemProps } from './use-input.ts';

/** The props of `RadioGroup`. */
export interface RadioGroupProps<Value extends ChoiceValue = string> extends ChoiceProps<Value> {
  /** `horizontal` sets the options side by side. Default `vertical`. */
  orientation?: Orientation;
  /** @deprecated Use `orientation`. */
  horizontal?: boolean;
}

/** One of a few options, all in sight. The encoder moves over them without choosing until it is pushed. */
export function RadioGroup<Value extends ChoiceValue>(props: RadioGroupProps<Value>): ReactNode {
  const { orientation, horizontal } = props;
  checkProp('orientation', orientation, ORIENTATION);
  const inRow = orientation ? orientation === 'horizontal' : horizontal;
  const { spacing } = useTheme();
  const [input, choices] = useChoices(props);
  const { value: chosen, status, commit, label, disabled, caption } = input;
  const item = itemProps(props, 'options', 'orientation', 'horizontal');
  return (
    <Column role="radiogroup" name={label} value={chosen} commitStatus={status} {...item}>
      {caption.label ? (
        <Label font="small" color={caption.disabled ? 'textDisabled' : 'textMuted'}>
          {label}
        </Label>
      ) : null}
      <Box {...(inRow && { flexDirection: 'row', flexWrap: 'wrap', columnGap: 2 * spacing })}>
        {choices.map((choice) => (
          <Radio
            key={keyOfChoice(choice)}
            label={choice.label}
            ticked={choice.value === chosen}
            status={choice.value === chosen ? status : 'idle'}
            disabled={disabled || choice.disabled}
            subject={input.subject}
            autoFocus={choice.value === focusedChoice(input, choices)}
            onPress={() => choice.value !== chosen && commit(choice.value)}
          />
        ))}
      </Box>
      <Remarks {...caption} />
    </Column>
  );
}

interface RadioProps {
  label: string;
  ticked: boolean;
  status: Commit<unknown>['status'];
  disabled: boolean;
  subject: string | undefined;
  autoFocus: boolean | undefined;
  onPress: () => void;
}

function Radio({ label, ticked, status, ...options }: RadioProps): ReactNode {
  const { spacing, controlHeight } = useTheme();
  const control = useControl({ focusRing: false, ...options });
  return (
    <Row role="radio" value={ticked} alignItems="center" gap={spacing} minHeight={controlHeight} control={control}>
      <TickBox shape="round" ticked={ticked} status={status} control={control} />
      <Label color={control.disabled ? 'textDisabled' : 'text'}>{label}</Label>
    </Row>
  );
}
