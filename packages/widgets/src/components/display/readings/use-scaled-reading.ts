import { checkProp, FINITE, type ValueRule } from '@blitkit/core';
import type { Tag } from '@blitkit/plant';
import { useObservedWhileShown } from '../../../tags/plant-context.ts';
import { isTag } from '../../../tags/tag-format.ts';
import { type Limits, useStableLimits } from './limits.ts';
import { checkRange, type Range } from './range.ts';
import { type Reading, type ReadingProps, useReading } from './use-reading.ts';

/** A measurement on a scale. */
export interface ScaledReadingProps extends ReadingProps {
  /** Default: the tag's, or 0. */
  min?: number;
  /** Default: the tag's, or 100. */
  max?: number;
}

/** What is marked on a scale. */
export interface SetpointProps {
  /** A number, or a tag, which is marked only while it is good. */
  setpoint?: number | Tag;
}

/** A measurement and its scale, in the unit that is shown. */
export interface ScaledReading extends Reading, Range {
  /** The same object for as long as they are the same. */
  readonly limits: Limits;
}

const NUMBER_TAG: ValueRule = {
  expected: 'a tag that holds a number',
  accepts: (tag) => isTag(tag) && tag.type === 'number',
};
const SETPOINT: ValueRule = {
  expected: 'a finite number, or a tag that holds one',
  accepts: (value) => FINITE.accepts(value) || NUMBER_TAG.accepts(value),
};

export function useScaledReading<Props extends ScaledReadingProps>(
  props: Props,
): [ScaledReading, Omit<Props, keyof ScaledReadingProps>] {
  checkProp('tag', props.tag, NUMBER_TAG);
  const [reading, { min: low = props.tag?.min ?? 0, max: high = props.tag?.max ?? 100, ...others }] = useReading(props);
  checkRange({ min: low, max: high });
  const { format } = reading;
  const min = format ? (format.min ?? format.toDisplay(low)) : low;
  const max = format ? (format.max ?? format.toDisplay(high)) : high;
  const limits = useStableLimits(reading.limits);
  return [Object.assign(reading, { min, max, limits }), others as Omit<Props, keyof ScaledReadingProps>];
}

/** A setpoint in the unit that a reading is shown in. */
export function useSetpoint(setpoint: SetpointProps['setpoint'], { format }: Reading): number | undefined {
  checkProp('setpoint', setpoint, SETPOINT);
  const tag = useObservedWhileShown(typeof setpoint === 'object' ? setpoint : undefined);
  const stored = tag ? (tag.quality === 'good' ? tag.value : undefined) : setpoint;
  return typeof stored === 'number' ? (format?.toDisplay(stored) ?? stored) : undefined;
}
