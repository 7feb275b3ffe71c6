import { BOOLEAN, checkProp } from '@blitkit/core';
import type { ReactNode } from 'react';
import { directionOfUnit } from '../../locale/direction.ts';
import { type ResolvedLocale, useLocale } from '../../locale/locale.tsx';
import { MILLISECONDS, TimeInput, type TimeInputProps, type TimeKind } from './time-input.tsx';

/** The props of `DurationField`. */
export interface DurationFieldProps extends TimeInputProps {
  /** False counts in minutes and seconds. Default true. */
  showHours?: boolean;
  /** Default false. A value that is not a whole number of minutes shows its seconds anyway. */
  showSeconds?: boolean;
}

const LONGEST = 99_999 * MILLISECONDS.h;

function durations({ words }: ResolvedLocale, showHours: boolean, showSeconds: boolean): TimeKind {
  const units = [
    { name: words.hours, suffix: words.hoursUnit, size: MILLISECONDS.h },
    { name: words.minutes, suffix: words.minutesUnit, size: MILLISECONDS.min },
    { name: words.seconds, suffix: words.secondsUnit, size: MILLISECONDS.s },
  ].slice(showHours ? 0 : 1);
  const split = (time: number): ((typeof units)[number] & { count: number })[] => {
    const whole = Math.round(time / 1000) * 1000;
    const withSeconds = showSeconds || !showHours || whole % MILLISECONDS.min !== 0;
    return units
      .slice(0, withSeconds ? undefined : -1)
      .map((unit, index) => ({ count: Math.floor(whole / unit.size) % (index === 0 ? Infinity : 60), ...unit }));
  };
  return {
    holds: (time) => time >= 0 && time <= LONGEST,
    format: (time) =>
      split(time)
        .map(({ count, suffix }) => `${count} ${suffix}`)
        .join(' '),
    tooLow: words.tooLow,
    tooHigh: words.tooHigh,
    edit(time, max) {
      const counts = split(time ?? 0);
      const most = Math.max(counts[0].count, max <= LONGEST ? Math.floor(max / counts[0].size) : 99);
      return {
        rtl: directionOfUnit(words.minutesUnit) === 'rtl',
        parts: counts.map(({ name, suffix, count }, index) => ({
          name,
          suffix,
          initial: time === undefined ? undefined : count,
          digits: index === 0 ? Math.max(2, String(most).length) : 2,
          min: 0,
          max: index === 0 ? most : 59,
        })),
        // 90 minutes are an hour and a half.
        read: (values) =>
          values.every((value) => value === undefined)
            ? words.notANumber
            : units.reduce((sum, { size }, index) => sum + (values[index] ?? 0) * size, 0),
      };
    },
  };
}

/** A length of time, in hours, minutes and seconds. */
export function DurationField({ showHours = true, showSeconds = false, ...props }: DurationFieldProps): ReactNode {
  checkProp('showHours', showHours, BOOLEAN);
  checkProp('showSeconds', showSeconds, BOOLEAN);
  return <TimeInput kind={durations(useLocale(), showHours, showSeconds)} {...props} />;
}
