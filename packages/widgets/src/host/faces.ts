/** Gives the bytes of the icon font, or of the style sheet that names its icons. */
export type ReadIconFile = (file: 'font' | 'names') => Uint8Array;
