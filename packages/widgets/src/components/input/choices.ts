import { BlitkitError, describeValue } from '@blitkit/core';
import { formatBounded } from '../../locale/format-reading.ts';
import { type Locale, useLocale } from '../../locale/locale.tsx';
import type { InputProps } from './field.tsx';
import { type Input, useInput } from './use-input.ts';

export type ChoiceValue = string | number | boolean;

/** One option of a Select, RadioGroup or SegmentedControl. A bare value is its own label. */
export type Choice<Value extends ChoiceValue> = Value | { value: Value; label?: string; disabled?: boolean };

/** What every input with options takes. */
export interface ChoiceProps<Value extends ChoiceValue> extends InputProps<Value> {
  value?: Value | undefined;
  /** Default: the states of its `tag`. */
  options?: readonly Choice<Value>[];
}

export interface ResolvedChoice<Value> {
  readonly value: Value;
  readonly label: string;
  readonly disabled: boolean;
}

export function labelOf(value: ChoiceValue, locale: Locale): string {
  if (typeof value === 'boolean') return value ? locale.words.on : locale.words.off;
  return typeof value === 'number' ? formatBounded(locale, value) : value;
}

function resolveChoices<Value extends ChoiceValue>(
  options: readonly Choice<Value>[] | undefined,
  locale: Locale,
): ResolvedChoice<Value>[] {
  if (!Array.isArray(options))
    throw new BlitkitError(`options cannot be ${describeValue(options)}; use an array such as ['Auto', 'Manual']`);
  const seen = new Set<Value>();
  return options.map((option: Choice<Value>, index) => {
    const given = typeof option === 'object' && option ? option : { value: option };
    const { value, label, disabled = false } = given as Partial<ResolvedChoice<Value>> & { value: Value };
    if (!['string', 'number', 'boolean'].includes(typeof value))
      throw new BlitkitError(`options[${index}] has no value; use a string, a number or { value, label }`);
    if (seen.has(value))
      throw new BlitkitError(`two options have the value ${describeValue(value)}; give each its own`);
    seen.add(value);
    return { value, label: label ?? labelOf(value, locale), disabled };
  });
}

export const keyOfChoice = ({ value }: ResolvedChoice<unknown>): string => `${typeof value} ${value}`;

/** The state of an input with options, and those. */
export function useChoices<Value extends ChoiceValue>(
  props: ChoiceProps<Value>,
): [Input<Value>, ResolvedChoice<Value>[]] {
  const { tag } = props;
  // Options are stored values with words of their own, so no display unit applies.
  const input = useInput<Value>(tag ? { unit: tag.unit, ...props } : props);
  const ofTag = input.view?.options ?? (tag?.type === 'boolean' ? [false, true] : undefined);
  return [input, resolveChoices(props.options ?? (ofTag as readonly Choice<Value>[] | undefined), useLocale())];
}

/** The option that `autoFocus` goes to. */
export function focusedChoice<Value>(
  input: Input<Value>,
  choices: readonly ResolvedChoice<Value>[],
): Value | undefined {
  return input.autoFocus ? (input.value ?? choices[0]?.value) : undefined;
}
