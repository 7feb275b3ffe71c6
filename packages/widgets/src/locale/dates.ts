import { BlitkitError, BoundedCache, describeValue, messageOf } from '@blitkit/core';

/** A moment as a wall clock and the Gregorian calendar give it. `month` counts from 1, and `hour` from 0 to 23. */
export interface DateParts {
  readonly year: number;
  readonly month: number;
  readonly day: number;
  readonly hour: number;
  readonly minute: number;
  readonly second: number;
}

type Format = (time: number | Date, options?: Intl.DateTimeFormatOptions) => string;
type DateField = 'year' | 'month' | 'day';

/** How a language writes dates and times, in one time zone. A time is a `Date`, or milliseconds since 1970. */
export interface DateFormats {
  /** An IANA name, such as `Europe/Berlin`. */
  readonly timeZone: string;
  /** The order in which a date is written. */
  readonly dateOrder: readonly DateField[];
  /** Whether hours run from 1 to 12. */
  readonly hour12: boolean;
  /** By default in figures, as `25.12.2026`. Options choose other fields. */
  readonly formatDate: Format;
  /** By default with seconds, as `14:05:09` or `02:05:09 PM`. Options choose other fields. */
  readonly formatTime: Format;
  /** By default both of those. Options choose other fields. */
  readonly formatDateTime: Format;
  toDateParts(time: number | Date): DateParts;
  /** A time that a change of the clocks repeats is taken as the first; one that it skips moves on by the gap. */
  fromDateParts(parts: Pick<DateParts, DateField> & Partial<DateParts>): number;
}

const DATE: Intl.DateTimeFormatOptions = { year: 'numeric', month: '2-digit', day: '2-digit' };
const TIME: Intl.DateTimeFormatOptions = { hour: '2-digit', minute: '2-digit', second: '2-digit' };
const DATE_AND_TIME: Intl.DateTimeFormatOptions = { ...DATE, ...TIME };
const FIELDS = [...Object.keys(DATE_AND_TIME), 'weekday', 'dayPeriod', 'dateStyle', 'timeStyle'];
const MOST_FORMATS = 32;
const DAY_MS = 86_400_000;
const NO_TIME = '--';

function checkTimeZone(timeZone: string): void {
  try {
    new Intl.DateTimeFormat('en', { timeZone });
  } catch {
    throw new BlitkitError(
      `timeZone cannot be ${describeValue(timeZone)}; use a name such as "Europe/Berlin" or "UTC"`,
    );
  }
}

function asUtc({
  year,
  month,
  day,
  hour = 0,
  minute = 0,
  second = 0,
}: Parameters<DateFormats['fromDateParts']>[0]): number {
  // Date.UTC would take a year below 100 as 19xx.
  return new Date(0).setUTCFullYear(year, month - 1, day) + ((hour * 60 + minute) * 60 + second) * 1000;
}

/** Nothing of `Intl` is made until a date is asked for, unless there is a `timeZone` to check. */
export function dateFormats(tag: string, timeZone: string | undefined): DateFormats {
  if (timeZone !== undefined) checkTimeZone(timeZone);
  const formats = new BoundedCache(MOST_FORMATS, (key: string) => {
    const [language, options]: [string, Intl.DateTimeFormatOptions] = JSON.parse(key);
    try {
      return new Intl.DateTimeFormat(language, { timeZone, numberingSystem: 'latn', ...options });
    } catch (cause) {
      throw new BlitkitError(`a date cannot be written with ${JSON.stringify(options)}: ${messageOf(cause)}`, {
        cause,
      });
    }
  });
  const formatOf = (options: Intl.DateTimeFormatOptions, language = tag): Intl.DateTimeFormat =>
    formats.get(JSON.stringify([language, options]));
  const formatter =
    (usual: Intl.DateTimeFormatOptions): Format =>
    (time, options = usual) => {
      if (Number.isNaN(new Date(time).getTime())) return NO_TIME;
      const chosen = FIELDS.some((field) => field in options) ? options : { ...usual, ...options };
      // Bitmap fonts have no narrow spaces.
      return formatOf(chosen).format(time).replace(/\s/g, ' ');
    };
  const toDateParts = (time: number | Date): DateParts => {
    if (Number.isNaN(new Date(time).getTime())) throw new BlitkitError(`${describeValue(time)} is not a time`);
    const parts = formatOf({ ...DATE_AND_TIME, hourCycle: 'h23' }, 'en-US').formatToParts(time);
    const [year, month, day, hour, minute, second] = Object.keys(DATE_AND_TIME).map((field) =>
      Number(parts.find(({ type }) => type === field)?.value),
    );
    return { year, month, day, hour, minute, second };
  };
  return {
    get timeZone(): string {
      return timeZone ?? formatOf(DATE).resolvedOptions().timeZone;
    },
    get dateOrder(): DateField[] {
      const parts = formatOf({ ...DATE, calendar: 'gregory' }).formatToParts(0);
      return parts.map(({ type }) => type).filter((type): type is DateField => type in DATE);
    },
    get hour12(): boolean {
      return formatOf(TIME).resolvedOptions().hour12 ?? false;
    },
    formatDate: formatter(DATE),
    formatTime: formatter(TIME),
    formatDateTime: formatter(DATE_AND_TIME),
    toDateParts,
    fromDateParts(parts): number {
      const wall = asUtc(parts);
      const offsetAt = (time: number): number => asUtc(toDateParts(time)) - time;
      const [before, after] = [wall - offsetAt(wall - DAY_MS), wall - offsetAt(wall + DAY_MS)];
      return [before, after].find((time) => time + offsetAt(time) === wall) ?? before;
    },
  };
}
