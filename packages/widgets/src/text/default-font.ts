import { type Font, type Glyph, parseOutlineFont } from '@blitkit/fonts';
import { loadDefaultFaces } from '#host';
import { type ReadFace, SUBSETS, type Subset, type Weight } from '../host/faces.ts';

let readFace: ReadFace | undefined;
// A file is parsed once for all sizes, as long as it is the same array.
const files = new Map<string, Uint8Array>();

/** Gives a maker of the default typeface, Inter, at any size. */
export async function loadDefaultFont(): Promise<(size: number, bold: boolean, antialias: boolean) => Font> {
  readFace ??= await loadDefaultFaces();
  const readFile = readFace;
  const read: ReadFace = (subset, weight) => {
    const bytes = files.get(subset + weight) ?? readFile(subset, weight);
    files.set(subset + weight, bytes);
    return bytes;
  };
  return (size, bold, antialias) => {
    const weight: Weight = bold ? 600 : 500;
    // Tabular digits, so that a changed digit moves nothing beside it.
    const open = (subset: Subset): Font =>
      parseOutlineFont(read(subset, weight), { size, antialias, tabularNumbers: true });
    return new SubsetFont(`Inter ${bold ? 'bold ' : ''}${size}`, open);
  };
}

/** One typeface from several files, each opened only when a character is not in those before it. */
class SubsetFont implements Font {
  readonly name: string;
  readonly height: number;
  readonly baseline: number;
  readonly #open: (subset: Subset) => Font;
  readonly #opened: Font[];

  constructor(name: string, open: (subset: Subset) => Font) {
    const first = open(SUBSETS[0]);
    this.name = name;
    this.height = first.height;
    this.baseline = first.baseline;
    this.#open = open;
    this.#opened = [first];
  }

  has(codePoint: number): boolean {
    return this.#fontOf(codePoint) !== undefined;
  }

  glyph(codePoint: number): Glyph {
    return (this.#fontOf(codePoint) ?? this.#opened[0]).glyph(codePoint);
  }

  kerning(left: number, right: number): number {
    const font = this.#fontOf(left);
    return font && font === this.#fontOf(right) ? font.kerning(left, right) : 0;
  }

  #fontOf(codePoint: number): Font | undefined {
    for (let index = 0; index < SUBSETS.length; index++) {
      this.#opened[index] ??= this.#open(SUBSETS[index]);
      if (this.#opened[index].has(codePoint)) return this.#opened[index];
    }
    return undefined;
  }
}
