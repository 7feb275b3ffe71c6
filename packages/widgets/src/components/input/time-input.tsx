import { checkProp, FUNCTION, oneOf, type ValueRule } from '@blitkit/core';
import type { ReactNode } from 'react';
import { MISSING } from '../../locale/format-reading.ts';
import { useLocale } from '../../locale/locale.tsx';
import { fillIn } from '../../locale/words.ts';
import { useTheme } from '../../theme/theme-context.tsx';
import { Label } from '../layout/label.tsx';
import { PartsKeypad } from './entry/parts-keypad.tsx';
import type { PartsProps } from './entry/use-parts-entry.ts';
import { Field, FieldBox, type InputProps } from './field.tsx';
import { checkLimits, cleanNumber, NUMBER } from './range.ts';
import { useEditor } from './use-editor.ts';
import { itemProps, useInput } from './use-input.ts';

export const MILLISECONDS = { ms: 1, s: 1000, min: 60_000, h: 3_600_000 } as const;

/** What `DateField`, `TimeField` and `DurationField` all take. */
export interface TimeInputProps extends InputProps<number> {
  /** `null`, `undefined` and NaN are shown as dashes. */
  value?: number | null | undefined;
  /** Default: no limit. */
  min?: number;
  max?: number;
  /** What `value` and the limits count. Default: the tag's unit, or `ms`. */
  unit?: keyof typeof MILLISECONDS;
  /** A further check of a value that is within the limits. Return the reason to refuse it. */
  validate?: (value: number) => string | undefined;
}

/** How one kind of time is written and entered. All its numbers are milliseconds. */
export interface TimeKind {
  /** Whether it can show this. */
  holds(time: number): boolean;
  format(time: number): string;
  /** The editor for a value. */
  edit(time: number | undefined, max: number): TimeEdit;
  /** The words for a value beyond a limit. */
  readonly tooLow: string;
  readonly tooHigh: string;
}

export interface TimeEdit extends Pick<PartsProps, 'parts' | 'rtl' | 'halves'> {
  /** What the parts mean, or the reason to refuse them. */
  read(values: readonly (number | undefined)[], half: number): number | string;
}

const UNIT: ValueRule = oneOf(Object.keys(MILLISECONDS));

/** A field that opens a keypad of several parts. An entry that is written just as a limit is counts as that limit. */
export function TimeInput({ kind, ...props }: TimeInputProps & { kind: TimeKind }): ReactNode {
  const { tag, unit = tag?.unit ?? 'ms', min = tag?.min ?? -Infinity, max = tag?.max ?? Infinity, validate } = props;
  // Hours and minutes are its display units, so no others apply.
  const input = useInput(tag ? { ...props, unit } : props, 'number');
  const { value, status, commit, label, color, caption } = input;
  checkProp('value', input.actual, NUMBER);
  checkProp(tag && !props.unit ? `the unit of the tag ${tag.name}` : 'unit', unit, UNIT);
  checkLimits(min, max);
  checkProp('validate', validate, FUNCTION);
  const { controlHeight } = useTheme();
  const { control, open, close } = useEditor(input);
  const scale = MILLISECONDS[unit as keyof typeof MILLISECONDS];
  const toTime = (number: number): number => Math.round(cleanNumber(number) * scale);
  const time = value !== undefined && kind.holds(toTime(value)) ? toTime(value) : undefined;
  const accept = (entered: number): string | undefined => {
    const [limit, phrase] =
      entered < toTime(min) ? [min, kind.tooLow] : entered > toTime(max) ? [max, kind.tooHigh] : [];
    const shownLimit = limit === undefined ? undefined : kind.format(toTime(limit));
    if (phrase && shownLimit && shownLimit !== kind.format(entered))
      return fillIn(phrase, { min: shownLimit, max: shownLimit });
    const next = limit ?? entered / scale;
    const refusal = validate?.(next);
    if (refusal) return refusal;
    close();
    commit(next);
    return undefined;
  };
  return (
    <Field caption={caption} inputWidth={4 * controlHeight} {...itemProps(props, 'min', 'max', 'unit', 'validate')}>
      <FieldBox role="spinbutton" name={label} value={value} commitStatus={status} control={control}>
        <Label flexGrow={1} align="right" color={color}>
          {time === undefined ? MISSING : kind.format(time)}
        </Label>
      </FieldBox>
      {open && (
        <TimeKeypad
          title={label}
          kind={kind}
          time={time}
          min={toTime(min)}
          max={toTime(max)}
          onAccept={accept}
          onCancel={close}
        />
      )}
    </Field>
  );
}

interface TimeKeypadProps extends Pick<PartsProps, 'title' | 'onCancel'> {
  kind: TimeKind;
  time: number | undefined;
  min: number;
  max: number;
  onAccept(time: number): string | undefined;
}

function TimeKeypad({ title, kind, time, min, max, onAccept, onCancel }: TimeKeypadProps): ReactNode {
  const { words } = useLocale();
  const { read, ...parts } = kind.edit(time, max);
  const hint =
    kind.holds(min) && kind.holds(max)
      ? fillIn(words.range, { min: kind.format(min), max: kind.format(max) })
      : undefined;
  const submit: PartsProps['onSubmit'] = (values, half, edited) => {
    if (!edited && time !== undefined) return void onCancel();
    const entered = read(values, half);
    return typeof entered === 'string' ? entered : onAccept(entered);
  };
  return <PartsKeypad title={title} hint={hint} {...parts} onSubmit={submit} onCancel={onCancel} />;
}
