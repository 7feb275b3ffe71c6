import type { Font } from '../model/font.ts';

/** A cache that gives the same font for the same key, and forgets the one used least recently past `capacity`. */
export function recentFonts(capacity: number): (key: string, make: () => Font) => Font {
  const fonts = new Map<string, Font>();
  return (key, make) => {
    const font = fonts.get(key) ?? make();
    fonts.delete(key);
    fonts.set(key, font);
    if (fonts.size > capacity) fonts.delete(fonts.keys().next().value ?? key);
    return font;
  };
}
