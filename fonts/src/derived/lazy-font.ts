import type { Direction, Font, Glyph, ShapedGlyph } from '../model/font.ts';
import { shapeRun } from '../shaping/shape-run.ts';

/** A font that is opened when it is first asked anything, unless `mayHave` can already say no. */
export class LazyFont implements Font {
  readonly #open: () => Font;
  readonly #mayHave: (codePoint: number) => boolean;
  #opened: Font | undefined;

  constructor(open: () => Font, mayHave: (codePoint: number) => boolean = () => true) {
    this.#open = open;
    this.#mayHave = mayHave;
  }

  get name(): string {
    return this.#font.name;
  }

  get height(): number {
    return this.#font.height;
  }

  get baseline(): number {
    return this.#font.baseline;
  }

  has(codePoint: number): boolean {
    return this.#mayHave(codePoint) && this.#font.has(codePoint);
  }

  glyph(codePoint: number): Glyph {
    return this.#font.glyph(codePoint);
  }

  kerning(left: number, right: number): number {
    return this.#font.kerning(left, right);
  }

  shape(text: string, direction: Direction): readonly ShapedGlyph[] {
    return shapeRun(this.#font, text, direction);
  }

  codePoints(): readonly number[] {
    return this.#font.codePoints?.().filter(this.#mayHave) ?? [];
  }

  get #font(): Font {
    this.#opened ??= this.#open();
    return this.#opened;
  }
}
