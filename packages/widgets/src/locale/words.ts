import { type DisplayWords, ENGLISH_DISPLAY_WORDS } from './display-words.ts';
import { ENGLISH_INPUT_WORDS, type InputWords } from './input-words.ts';
import { ENGLISH_PANEL_WORDS, type PanelWords } from './panel-words.ts';
import { ENGLISH_PLANT_WORDS, type PlantWords } from './plant-words.ts';

/**
 * Every word that the built-in components show. `{name}` stands for a value. Any word that is added here is optional,
 * so that a complete translation stays complete.
 */
export interface Words extends DisplayWords, InputWords, PanelWords, PlantWords {
  ok: string;
  cancel: string;
  on: string;
  off: string;
  /** An empty Select. */
  choose: string;
  /** A commit that was rejected with no message of its own. */
  failed: string;
  notANumber: string;
  /** With `{min}`. */
  tooLow: string;
  /** With `{max}`. */
  tooHigh: string;
  /** With `{decimals}`. */
  tooManyDecimals: string;
  notWhole: string;
  /** With `{max}`. */
  tooLong: string;
  /** With `{min}` and `{max}`. */
  range: string;
  /** The keyboard's keys that change its page. */
  letters: string;
  symbols: string;
  /** A reading that has gone stale. */
  stale: string;
  /** A chart, list or table with nothing in it. */
  noData: string;
}

export const ENGLISH: Readonly<Required<Words>> = {
  ...ENGLISH_DISPLAY_WORDS,
  ...ENGLISH_INPUT_WORDS,
  ...ENGLISH_PANEL_WORDS,
  ...ENGLISH_PLANT_WORDS,
  ok: 'OK',
  cancel: 'Cancel',
  on: 'On',
  off: 'Off',
  choose: 'Choose',
  failed: 'Not accepted',
  notANumber: 'Enter a number',
  tooLow: 'Minimum is {min}',
  tooHigh: 'Maximum is {max}',
  tooManyDecimals: 'Decimals: at most {decimals}',
  notWhole: 'Whole numbers only',
  tooLong: 'At most {max} characters',
  range: '{min} to {max}',
  letters: 'abc',
  symbols: '123',
  stale: 'stale',
  noData: 'No data',
};

/** Fills the `{name}`s of a phrase. */
export function fillIn(phrase: string, values: Readonly<Record<string, string | number>>): string {
  return phrase.replace(/\{(\w+)\}/g, (whole, name: string) =>
    Object.hasOwn(values, name) ? String(values[name]) : whole,
  );
}
