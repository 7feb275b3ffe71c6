import { type ReactNode, useLayoutEffect, useState } from 'react';
import { useControl } from '../../input/use-control.ts';
import { useScroll } from '../../input/use-scroll.ts';
import { MISSING } from '../../locale/format-reading.ts';
import { useLocale } from '../../locale/locale.tsx';
import { useTheme } from '../../theme/theme-context.tsx';
import { Sign } from '../button/sign.tsx';
import { Box, Row } from '../layout/box.tsx';
import { Label } from '../layout/label.tsx';
import { Popup } from '../overlay/popup.tsx';
import {
  type ChoiceProps,
  type ChoiceValue,
  keyOfChoice,
  labelOf,
  type ResolvedChoice,
  useChoices,
} from './choices.ts';
import { Field, FieldBox } from './field.tsx';
import { FieldNumber } from './field-number.tsx';
import { useEditor } from './use-editor.ts';
import { itemProps } from './use-input.ts';

/** The props of `Select`. */
export interface SelectProps<Value extends ChoiceValue = string> extends ChoiceProps<Value> {
  /** Shown while there is no value. */
  placeholder?: string;
}

/** One of many options, chosen from a pop-up list. */
export function Select<Value extends ChoiceValue>(props: SelectProps<Value>): ReactNode {
  const { controlHeight } = useTheme();
  const locale = useLocale();
  const [input, choices] = useChoices(props);
  const { value: chosen, status, commit, label, caption } = input;
  const noChoice = choices.every((choice) => choice.disabled);
  const { control, open, close } = useEditor(noChoice ? { ...input, disabled: true } : input);
  const choose = (next: Value): void => {
    close();
    if (next !== chosen) commit(next);
  };
  // A value that is no option is still what the machine has, so it is shown.
  const option = choices.find((choice) => choice.value === chosen);
  const text = chosen === undefined ? undefined : (option?.label ?? labelOf(chosen, locale));
  const color = noChoice ? 'textDisabled' : text === undefined && !props.disabled ? 'textMuted' : input.color;
  return (
    <Field caption={caption} inputWidth={4 * controlHeight} {...itemProps(props, 'options', 'placeholder')}>
      <FieldBox role="combobox" name={label} value={chosen} commitStatus={status} control={control}>
        {typeof chosen === 'number' && !option ? (
          <FieldNumber value={chosen} text={labelOf(chosen, locale)} color={color} />
        ) : (
          <Label flexGrow={1} wrap={false} color={color}>
            {text ?? (input.view && input.disabled ? MISSING : (props.placeholder ?? locale.words.choose))}
          </Label>
        )}
        <Sign name="chevron" color={control.disabled ? 'textDisabled' : 'textMuted'} />
      </FieldBox>
      {open && <OptionList title={label} choices={choices} chosen={chosen} onChoose={choose} onClose={close} />}
    </Field>
  );
}

interface OptionListProps<Value> {
  title: string | undefined;
  choices: readonly ResolvedChoice<Value>[];
  chosen: Value | undefined;
  onChoose(value: Value): void;
  onClose(): void;
}

// At 480x272 in RGB565 this much fits the PIP layer.
const LIST_WIDTH = 248;
const LIST_HEIGHT = 248;

function OptionList<Value>({ title, choices, chosen, onChoose, onClose }: OptionListProps<Value>): ReactNode {
  const { controlHeight, spacing } = useTheme();
  const scroll = useScroll();
  const [chosenAtFirst] = useState(choices.findIndex((choice) => choice.value === chosen));
  const { scrollTo } = scroll;
  useLayoutEffect(() => void scrollTo((chosenAtFirst - 2) * controlHeight), [scrollTo, chosenAtFirst, controlHeight]);
  return (
    <Popup role="listbox" name={title} width={LIST_WIDTH} onClose={onClose}>
      <Box maxHeight={LIST_HEIGHT - 2 * spacing} flexShrink={1}>
        {title ? (
          <Label font="small" color="textMuted" paddingX={spacing} paddingY={spacing / 2} wrap={false}>
            {title}
          </Label>
        ) : null}
        <Box scroll={scroll} flexShrink={1}>
          {choices.map((choice) => (
            <Option
              key={keyOfChoice(choice)}
              choice={choice}
              ticked={choice.value === chosen}
              onPress={() => onChoose(choice.value)}
            />
          ))}
        </Box>
      </Box>
    </Popup>
  );
}

interface OptionProps {
  choice: ResolvedChoice<unknown>;
  ticked: boolean;
  onPress(): void;
}

function Option({ choice: { label, disabled }, ticked, onPress }: OptionProps): ReactNode {
  const { controlHeight, spacing, radius } = useTheme();
  const control = useControl({ disabled, autoFocus: ticked, onPress });
  const background = control.pressed ? 'controlPressed' : ticked ? 'control' : undefined;
  return (
    <Row
      role="option"
      value={ticked}
      alignItems="center"
      minHeight={controlHeight}
      paddingX={spacing}
      radius={radius}
      background={background}
      control={control}
    >
      <Label flexGrow={1} color={disabled ? 'textDisabled' : 'text'}>
        {label}
      </Label>
      {ticked && <Sign name="check" />}
    </Row>
  );
}
