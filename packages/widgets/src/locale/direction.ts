import { type Context, createContext, use } from 'react';
import { useLocale } from './locale.tsx';

/** The way that text and layout run: left to right, or right to left. */
export type Direction = 'ltr' | 'rtl';

/** Set by a part of a screen that keeps one direction in every language, such as a keypad. */
export const DirectionContext: Context<Direction | undefined> = createContext<Direction | undefined>(undefined);

/** The direction of layout here: that of the nearest box that sets one, or else the locale's. */
export function useDirection(): Direction {
  const { direction } = useLocale();
  return use(DirectionContext) ?? direction;
}

const RIGHT_TO_LEFT = /[\u0590-\u08ff]/;

/** The way that a number and its unit run, in any language: that of the unit's script. */
export function directionOfUnit(unit: string | undefined): Direction {
  return unit !== undefined && RIGHT_TO_LEFT.test(unit) ? 'rtl' : 'ltr';
}

/** Such as `Oven (°C)`. After a right-to-left label the unit is isolated, or it would read `C°`. */
export function labelWithUnit(label: string, unit: string | undefined): string {
  if (!unit) return label;
  return RIGHT_TO_LEFT.test(label) && !RIGHT_TO_LEFT.test(unit)
    ? `${label} (\u2066${unit}\u2069)`
    : `${label} (${unit})`;
}

/** What to put before each line of a paragraph, so that on its own it runs the way that the whole does. */
export function directionMark(paragraph: string, layout: Direction): string {
  if (!RIGHT_TO_LEFT.test(paragraph)) return '';
  return layout === 'rtl' || RIGHT_TO_LEFT.test(/\p{L}/u.exec(paragraph)?.[0] ?? '') ? '\u200f' : '\u200e';
}
