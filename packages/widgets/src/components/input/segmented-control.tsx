import { type ReactNode, use } from 'react';
import type { Commit } from '../../input/use-commit.ts';
import { useControl } from '../../input/use-control.ts';
import { useTheme } from '../../theme/theme-context.tsx';
import { Row } from '../layout/box.tsx';
import { InCellContext } from '../layout/in-cell.ts';
import { Label } from '../layout/label.tsx';
import { type ChoiceProps, type ChoiceValue, focusedChoice, keyOfChoice, useChoices } from './choices.ts';
import { edgeColor, Field } from './field.tsx';
import { itemProps } from './use-input.ts';

/** The props of `SegmentedControl`. */
export type SegmentedControlProps<Value extends ChoiceValue = string> = ChoiceProps<Value>;

const INSET = 2;

/** One of two to five short options, side by side, such as Hand, Off and Auto. A turn moves over them; a push chooses. */
export function SegmentedControl<Value extends ChoiceValue>(props: SegmentedControlProps<Value>): ReactNode {
  const { controlHeight, radius } = useTheme();
  const inCell = use(InCellContext);
  const [input, choices] = useChoices(props);
  const { value: chosen, status, commit, label, disabled, caption } = input;
  return (
    <Field caption={caption} inputWidth={undefined} {...itemProps(props, 'options')}>
      <Row
        role="radiogroup"
        name={label}
        value={chosen}
        commitStatus={status}
        flexWrap="wrap"
        alignContent={inCell ? 'stretch' : undefined}
        flexGrow={inCell ? 1 : undefined}
        minHeight={inCell ? undefined : controlHeight}
        padding={INSET}
        gap={INSET}
        radius={radius}
        background={disabled ? 'controlDisabled' : 'field'}
        borderColor={edgeColor(status, disabled)}
      >
        {choices.map((choice) => (
          <Segment
            key={keyOfChoice(choice)}
            label={choice.label}
            chosen={choice.value === chosen}
            status={choice.value === chosen ? status : 'idle'}
            disabled={disabled || choice.disabled}
            subject={input.subject}
            autoFocus={choice.value === focusedChoice(input, choices)}
            onPress={() => choice.value !== chosen && commit(choice.value)}
          />
        ))}
      </Row>
    </Field>
  );
}

interface SegmentProps {
  label: string;
  chosen: boolean;
  status: Commit<unknown>['status'];
  disabled: boolean;
  subject: string | undefined;
  autoFocus: boolean;
  onPress(): unknown;
}

/** The chosen one is filled. While that is only asked for, or cannot be changed, it is outlined. */
function Segment({ label, chosen, status, ...options }: SegmentProps): ReactNode {
  const { controlHeight, spacing, radius } = useTheme();
  const control = useControl(options);
  const { pressed, disabled } = control;
  const inCell = use(InCellContext);
  const filled = chosen && status !== 'pending' && !disabled;
  const outlined = chosen && !filled;
  return (
    <Row
      role="radio"
      value={chosen}
      flexGrow={1}
      maxWidth="100%"
      alignItems="center"
      justifyContent="center"
      minWidth={controlHeight}
      minHeight={inCell ? undefined : controlHeight - 2 * (INSET + 1)}
      paddingX={spacing - Number(outlined)}
      radius={Math.max(0, radius - INSET)}
      background={filled ? (pressed ? 'accentPressed' : 'accent') : pressed ? 'controlPressed' : undefined}
      borderColor={outlined ? 'textMuted' : undefined}
      control={control}
    >
      <Label
        font="strong"
        align="center"
        color={filled ? 'onAccent' : outlined ? 'textMuted' : disabled ? 'textDisabled' : 'text'}
      >
        {label}
      </Label>
    </Row>
  );
}
