/** The words of the editors, dialogs and pages. */
export interface InputWords {
  /** With `{sign}`, a point or a comma. */
  noGrouping?: string;
  /** The keypad's key that clears the entry: one or two letters. */
  clearKey?: string;
  /** A Dialog whose confirmation has had no answer in time, and the button that closes it. */
  outcomeUnknown?: string;
  close?: string;
  /** Returns to the page before. */
  back?: string;
  /** Asked before a page with unsaved edits is left. */
  discardTitle?: string;
  discardDetail?: string;
  discard?: string;
  /** The parts of a date, a time and a duration. */
  year?: string;
  month?: string;
  day?: string;
  hours?: string;
  minutes?: string;
  seconds?: string;
  /** Written after a number in a duration. */
  hoursUnit?: string;
  minutesUnit?: string;
  secondsUnit?: string;
  noSuchDate?: string;
  noSuchTime?: string;
  /** For dates and times, with `{min}` and with `{max}`. */
  tooEarly?: string;
  tooLate?: string;
}

export const ENGLISH_INPUT_WORDS: Readonly<Required<InputWords>> = {
  noGrouping: 'No "{sign}" between thousands',
  clearKey: 'C',
  outcomeUnknown: 'No answer. The outcome is unknown.',
  close: 'Close',
  back: 'Back',
  discardTitle: 'Discard changes?',
  discardDetail: 'They have not been saved.',
  discard: 'Discard',
  year: 'Year',
  month: 'Month',
  day: 'Day',
  hours: 'Hours',
  minutes: 'Minutes',
  seconds: 'Seconds',
  hoursUnit: 'h',
  minutesUnit: 'min',
  secondsUnit: 's',
  noSuchDate: 'No such date',
  noSuchTime: 'No such time',
  tooEarly: 'Earliest is {min}',
  tooLate: 'Latest is {max}',
};
