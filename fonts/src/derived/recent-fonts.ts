import type { Font } from '../model/font.ts';

/**
 * A cache that gives the same font for the same key. It keeps the `capacity` newest alive, and finds any
 * other for as long as something else holds it, so a screen with more fonts than that draws none of them twice.
 */
export function recentFonts(capacity: number): (key: string, make: () => Font) => Font {
  const recent = new Map<string, Font>();
  const older = new Map<string, WeakRef<Font>>();
  const collected = new FinalizationRegistry<string>((key) => {
    if (!older.get(key)?.deref()) older.delete(key);
  });
  return (key, make) => {
    const known = recent.get(key) ?? older.get(key)?.deref();
    if (known) return known;
    const font = make();
    recent.set(key, font);
    if (recent.size > capacity) {
      const [[oldestKey, oldest]] = recent;
      recent.delete(oldestKey);
      older.set(oldestKey, new WeakRef(oldest));
      collected.register(oldest, oldestKey);
    }
    return font;
  };
}
