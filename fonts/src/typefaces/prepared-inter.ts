import type { PreparedGlyphs } from './prepared-font.ts';

/** Glyphs of the default font, by `preparedKey`. Empty in the source: scripts/prepare-glyphs.ts fills it in `dist`. */
export const PREPARED_INTER: Readonly<Partial<Record<string, PreparedGlyphs>>> = {};
