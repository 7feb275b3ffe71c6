import type { Direction, Font } from '../model/font.ts';

/** A piece of a paragraph, which may have a font of its own. */
export interface TextSpan {
  readonly text: string;
  readonly font?: Font;
}

/** The room that text has. Every limit is infinite by default. */
export interface ParagraphOptions {
  readonly width?: number;
  /** Keeps as many lines as fit, and at least one. */
  readonly height?: number;
  readonly maxLines?: number;
  /** End shortened text with an ellipsis. Default true. */
  readonly ellipsis?: boolean;
  /**
   * That of the surroundings. With `rtl`, any right-to-left letter makes a paragraph read from the right. Otherwise its
   * first letter decides.
   */
  readonly direction?: Direction;
}

/** A part of a line in one font and one direction: what one text node draws. */
export interface TextRun {
  /** In reading order, with any hyphen or ellipsis that was added. */
  readonly text: string;
  readonly font: Font;
  readonly direction: Direction;
  /** The index of the span that it comes from. */
  readonly span: number;
  /** What it shows of the paragraph's text, in UTF-16 units. */
  readonly start: number;
  readonly end: number;
  /** From the line's left edge. */
  readonly x: number;
  readonly width: number;
}

/** One line of a paragraph. */
export interface TextLine {
  /** In reading order, with any hyphen or ellipsis that was added. */
  readonly text: string;
  readonly direction: Direction;
  /** What it shows of the paragraph's text, in UTF-16 units. */
  readonly start: number;
  readonly end: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
  /** From left to right. An empty line has one, which is empty. */
  readonly runs: readonly TextRun[];
}

/** Text broken into lines. */
export interface Paragraph {
  /** All of the text, shown or not. */
  readonly text: string;
  /** At least one. */
  readonly lines: readonly TextLine[];
  /** That of the widest line. */
  readonly width: number;
  readonly height: number;
  /** From the top of each line to the baseline that its fonts share. */
  readonly baseline: number;
  /** Whether some of the text was left out. */
  readonly shortened: boolean;
}
