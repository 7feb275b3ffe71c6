/** Where one character's cell lies in the font's image. */
export interface PfiRecord {
  readonly code: number;
  readonly width: number;
  /** The cell's top left corner. A blank character has none. */
  readonly origin?: { readonly x: number; readonly y: number };
}

/** The content of a `.pfi` file. */
export interface PfiIndex {
  readonly name: string;
  /** The width of a cell; undefined in a proportional font. */
  readonly width: number | undefined;
  readonly height: number;
  /** At least one. The first stands in for missing characters. */
  readonly records: readonly PfiRecord[];
}

/** Ends the header of a binary index. */
export const END_OF_HEADER = 0xff;
/** A code has two bytes. */
export const LARGEST_CODE = 0xffff;
/** A value in a binary index has one byte. */
export const LARGEST_BINARY_VALUE = 0xff;
