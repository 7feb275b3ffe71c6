import { BlitkitError, describeValue } from '@blitkit/core';
import type { Locale } from '../../locale/locale.tsx';

/** One option of a Select or RadioGroup. A bare value is its own label. */
export type Choice<Value extends string | number> = Value | { value: Value; label?: string; disabled?: boolean };

export interface ResolvedChoice<Value> {
  readonly value: Value;
  readonly label: string;
  readonly disabled: boolean;
}

export function labelOf(value: string | number, locale: Locale): string {
  return typeof value === 'number' ? locale.formatNumber(value) : value;
}

export function resolveChoices<Value extends string | number>(
  options: readonly Choice<Value>[],
  locale: Locale,
): ResolvedChoice<Value>[] {
  if (!Array.isArray(options))
    throw new BlitkitError(`options cannot be ${describeValue(options)}; use an array such as ['Auto', 'Manual']`);
  const seen = new Set<Value>();
  return options.map((option: Choice<Value>, index) => {
    const given = typeof option === 'object' && option ? option : { value: option };
    const { value, label, disabled = false } = given as Partial<ResolvedChoice<Value>> & { value: Value };
    if (typeof value !== 'string' && typeof value !== 'number')
      throw new BlitkitError(`options[${index}] has no value; use a string, a number or { value, label }`);
    if (seen.has(value))
      throw new BlitkitError(`two options have the value ${describeValue(value)}; give each its own`);
    seen.add(value);
    return { value, label: label ?? labelOf(value, locale), disabled };
  });
}
