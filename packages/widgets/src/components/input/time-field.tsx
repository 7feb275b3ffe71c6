import { BOOLEAN, checkProp } from '@blitkit/core';
import type { ReactNode } from 'react';
import { type ResolvedLocale, useLocale } from '../../locale/locale.tsx';
import { isDate } from './date-field.tsx';
import type { Part } from './entry/use-parts-entry.ts';
import { MILLISECONDS, TimeInput, type TimeInputProps, type TimeKind } from './time-input.tsx';

/** The props of `TimeField`. Its value is counted from midnight. */
export interface TimeFieldProps extends TimeInputProps {
  /** Default false: a change sets the seconds to 0. */
  showSeconds?: boolean;
  /** The value is a moment, as a DateField's is, and a change keeps its date. */
  dated?: boolean;
}

const { h: HOUR, min: MINUTE, s: SECOND } = MILLISECONDS;

function timesOfDay(locale: ResolvedLocale, showSeconds: boolean, dated: boolean): TimeKind {
  const { words, hour12, formatTime, toDateParts, fromDateParts } = locale;
  const fields: Intl.DateTimeFormatOptions = {
    hour: '2-digit',
    minute: '2-digit',
    ...(showSeconds && { second: '2-digit' }),
  };
  const halfName = (hour: number): string =>
    formatTime(hour * HOUR, { hour: 'numeric', timeZone: 'UTC' })
      .replace(/[\d時时시\p{Cf}]/gu, '')
      .trim();
  const clockOf = (time: number): number[] => {
    if (!dated) return [time / HOUR, (time % HOUR) / MINUTE, (time % MINUTE) / SECOND].map(Math.floor);
    const { hour, minute, second } = toDateParts(time);
    return [hour, minute, second];
  };
  return {
    holds: dated ? isDate : (time) => time >= 0 && time < 24 * HOUR,
    format: (time) => formatTime(time, dated ? fields : { timeZone: 'UTC', ...fields }),
    tooLow: words.tooEarly,
    tooHigh: words.tooLate,
    edit(time) {
      const [hours, minutes, seconds]: (number | undefined)[] = time === undefined ? [] : clockOf(time);
      const [min, max] = hour12 ? [1, 12] : [0, 23];
      const initial = hour12 && hours !== undefined ? hours % 12 || 12 : hours;
      const parts: Part[] = [
        { name: words.hours, initial, digits: 2, min, max, suffix: ':' },
        { name: words.minutes, initial: minutes, digits: 2, min: 0, max: 59, suffix: showSeconds ? ':' : undefined },
        { name: words.seconds, initial: seconds, digits: 2, min: 0, max: 59 },
      ];
      return {
        parts: parts.slice(0, showSeconds ? 3 : 2),
        halves: hour12 ? { names: [3, 15].map(halfName), initial: Number((hours ?? 0) >= 12) } : undefined,
        read([typed = 24, minute = 60, second = 0], half) {
          if (typed > 23 || minute > 59 || second > 59) return words.noSuchTime;
          // 0 and 13 to 23 mean one thing on any clock.
          const hour = hour12 && typed >= 1 && typed <= 12 ? (typed % 12) + 12 * half : typed;
          if (!dated) return hour * HOUR + minute * MINUTE + second * SECOND;
          if (time === undefined) return words.noSuchDate;
          const entered = fromDateParts({ ...toDateParts(time), hour, minute, second });
          // The clocks may go forward over it.
          return clockOf(entered).join() === [hour, minute, second].join() ? entered : words.noSuchTime;
        },
      };
    },
  };
}

/** A time of day, on the locale's clock of 12 or 24 hours. */
export function TimeField({ showSeconds = false, dated = false, ...props }: TimeFieldProps): ReactNode {
  checkProp('showSeconds', showSeconds, BOOLEAN);
  checkProp('dated', dated, BOOLEAN);
  return <TimeInput kind={timesOfDay(useLocale(), showSeconds, dated)} {...props} />;
}
