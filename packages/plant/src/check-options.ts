import { BlitkitError, describeValue, isRecord, type ValueRule } from '@blitkit/core';

export const OBJECT: ValueRule = { expected: 'an object', accepts: isRecord };
export const NAME: ValueRule = {
  expected: 'a string that is not empty',
  accepts: (value) => typeof value === 'string' && value !== '',
};

/** An error in what the app declared. `subject` is such as `tag "level"`. */
export function configError(subject: string, cause: string): BlitkitError {
  return new BlitkitError(`${subject}: ${cause}`);
}

/** Refuses a wrong value, and a name that is not known: a misspelt limit must not pass for no limit. */
export function checkOptions(
  subject: string,
  options: unknown,
  rules: Readonly<Record<string, ValueRule>>,
  required: readonly string[] = [],
): void {
  if (!isRecord(options)) throw configError(subject, `expected an object, not ${describeValue(options)}`);
  for (const [name, value] of Object.entries(options)) {
    if (!Object.hasOwn(rules, name))
      throw configError(subject, `there is no option "${name}"; use one of ${Object.keys(rules).join(', ')}`);
    if (value !== undefined && !rules[name].accepts(value))
      throw configError(subject, `${name} cannot be ${describeValue(value)}; use ${rules[name].expected}`);
  }
  for (const name of required)
    if (options[name] === undefined) throw configError(subject, `${name} is missing; give ${rules[name].expected}`);
}
