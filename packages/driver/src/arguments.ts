import { BlitkitError, describeValue, type ValueRule } from '@blitkit/core';

export function badArgument(name: string, wanted: string, value: unknown): BlitkitError {
  return new BlitkitError(`${name} must be ${wanted}, not ${describeValue(value)}`);
}

/** Gives the value if the rule accepts it, and otherwise throws an error that names the argument. */
export function requireArgument<Value>(name: string, value: Value, rule: ValueRule): Value {
  if (!rule.accepts(value)) throw badArgument(name, rule.expected, value);
  return value;
}
