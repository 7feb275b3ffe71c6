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
