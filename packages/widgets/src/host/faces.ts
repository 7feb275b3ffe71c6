/** The parts of the default typeface, in the order in which they are searched for a character. */
export const SUBSETS = ['latin', 'latin-ext', 'greek', 'cyrillic', 'cyrillic-ext'] as const;

export type Subset = (typeof SUBSETS)[number];
export type Weight = 500 | 600;

/** Gives the bytes of one file of the default typeface. */
export type ReadFace = (subset: Subset, weight: Weight) => Uint8Array;

/** Gives the bytes of the icon font, or of the style sheet that names its icons. */
export type ReadIconFile = (file: 'font' | 'names') => Uint8Array;
