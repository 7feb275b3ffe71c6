import { BOOLEAN, FINITE, NOT_NEGATIVE, oneOf, type ValueRule } from '@blitkit/core';
import { checkOptions, configError, NAME } from '../check-options.ts';
import { type BaseTag, LIMIT_NAME, TAG } from '../tags/base-tag.ts';
import type { Tag } from '../tags/tag.ts';
import type { AlarmOptions } from './alarms.ts';

/** What raises an alarm. */
export interface Condition {
  /** The tags that it depends on. */
  readonly tags: readonly Tag[];
  /** Whether the cause is there, or `undefined` if that cannot be known. */
  test(active: boolean): boolean | undefined;
}

const THRESHOLD: ValueRule = {
  expected: 'a number, or a tag that holds one',
  accepts: (value) => FINITE.accepts(value) || (TAG.accepts(value) && (value as Tag).type === 'number'),
};
const RULES: Readonly<Record<keyof AlarmOptions, ValueRule>> = {
  message: NAME,
  priority: oneOf(['high', 'medium', 'low']),
  tag: TAG,
  above: THRESHOLD,
  below: THRESHOLD,
  limit: LIMIT_NAME,
  equals: { expected: 'a value', accepts: () => true },
  notGood: oneOf([true]),
  deadband: NOT_NEGATIVE,
  onDelay: NOT_NEGATIVE,
  offDelay: NOT_NEGATIVE,
  latch: BOOLEAN,
  maxShelve: NOT_NEGATIVE,
};
const CONDITIONS = ['above', 'below', 'limit', 'equals', 'notGood'] as const;

const goodValue = (source: number | Tag): number | undefined =>
  typeof source === 'number' ? source : source.quality === 'good' ? Number(source.value) : undefined;

function threshold(tag: Tag, level: number | Tag, rising: boolean, deadband: number): Condition {
  return {
    tags: typeof level === 'number' ? [tag] : [tag, level],
    test(active: boolean): boolean | undefined {
      const [value, at] = [goodValue(tag), goodValue(level)];
      if (value === undefined || at === undefined) return undefined;
      const slack = active ? deadband : 0;
      return rising ? value >= at - slack : value <= at + slack;
    },
  };
}

/** Checks an alarm's declaration, and gives its condition. */
export function conditionOf(name: string, options: AlarmOptions): Condition {
  checkOptions(`alarm "${name}"`, options, RULES, ['message', 'tag']);
  const { tag, above, below, limit, equals = true, notGood, deadband } = options;
  const subject = `alarm "${name}" on tag "${tag.name}"`;
  const given = CONDITIONS.filter((each) => options[each] !== undefined);
  if (given.length > 1 || (given.length === 0 && tag.type !== 'boolean'))
    throw configError(subject, `give exactly one of ${CONDITIONS.join(', ')}`);
  const level = limit ? tag.limits?.[limit] : (above ?? below);
  if (limit && level === undefined) throw configError(subject, `the tag has no limit ${limit}`);
  if (level !== undefined) {
    if (tag.type !== 'number') throw configError(subject, `${given[0]} is for numbers, and the tag is a ${tag.type}`);
    if (typeof level !== 'number' && level.unit !== tag.unit)
      throw configError(subject, `tag "${level.name}" is in another unit`);
    return threshold(tag, level, limit ? limit.endsWith('High') : above !== undefined, deadband ?? 0);
  }
  if (deadband !== undefined) throw configError(subject, 'deadband needs above, below or limit');
  if (notGood) return { tags: [tag], test: () => tag.quality !== 'good' };
  const problem = (tag as Tag & BaseTag).mismatch(equals);
  if (problem) throw configError(subject, `equals: ${problem}`);
  return { tags: [tag], test: () => (tag.quality === 'good' ? tag.value === equals : undefined) };
}
