import type { ReactNode } from 'react';
import { type ResolvedLocale, useLocale } from '../../locale/locale.tsx';
import { TimeInput, type TimeInputProps, type TimeKind } from './time-input.tsx';

/** The props of `DateField`. Its value is a moment, counted from 1970. */
export type DateFieldProps = TimeInputProps;

// The editor has the Gregorian calendar's months, whichever the locale prefers.
const GREGORIAN: Intl.DateTimeFormatOptions = { calendar: 'gregory' };
const [EARLIEST, LATEST] = [Date.UTC(1000, 0, 2), Date.UTC(9999, 11, 31)];
const FIELDS = {
  year: { digits: 4, min: 1970, max: 2199 },
  month: { digits: 2, min: 1, max: 12 },
  day: { digits: 2, min: 1, max: 31 },
} as const;

/** Whether a moment has a year of four digits. */
export const isDate = (time: number): boolean => time >= EARLIEST && time < LATEST;

function dates({ words, dateOrder, formatDate, toDateParts, fromDateParts }: ResolvedLocale): TimeKind {
  return {
    holds: isDate,
    format: (time) => formatDate(time, GREGORIAN),
    tooLow: words.tooEarly,
    tooHigh: words.tooLate,
    edit(time) {
      const now = time === undefined ? undefined : toDateParts(time);
      const sample = formatDate(0, GREGORIAN);
      const separator = /[./-]/.exec(sample)?.[0] ?? '-';
      return {
        // Arabic dates run from the right, by marks between their parts.
        rtl: sample.includes('\u200f'),
        parts: dateOrder.map((field, index) => ({
          name: words[field],
          initial: now?.[field],
          suffix: index < 2 ? separator : undefined,
          ...FIELDS[field],
        })),
        read(values) {
          const [year, month, day] = (['year', 'month', 'day'] as const).map(
            (field) => values[dateOrder.indexOf(field)] ?? 0,
          );
          const entered = fromDateParts({ ...now, year, month, day });
          const back = isDate(entered) ? toDateParts(entered) : undefined;
          return back?.month === month && back.day === day ? entered : words.noSuchDate;
        },
      };
    },
  };
}

/** A day of the calendar, in the locale's order and time zone. A change keeps the value's time of day. */
export function DateField(props: DateFieldProps): ReactNode {
  return <TimeInput kind={dates(useLocale())} {...props} />;
}
