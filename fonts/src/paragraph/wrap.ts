import { LineBreaker } from 'linebreak';
import { type Font, textWidth } from '../model/font.ts';

/** One line of wrapped text. */
export interface TextLine {
  readonly text: string;
  readonly width: number;
}

/** Text broken into lines. */
export interface TextBlock {
  /** At least one. */
  readonly lines: readonly TextLine[];
  /** That of the widest line. */
  readonly width: number;
  /** Whether some of the text was left out. */
  readonly shortened: boolean;
}

/** How much text to keep. */
export interface WrapOptions {
  readonly maxLines?: number;
  /** End shortened text with an ellipsis. Default true. */
  readonly ellipsis?: boolean;
}

const LINE_END = /\r\n|[\n\r\u2028\u2029]/;

/** How many UTF-16 units from `start` fit the width. Never splits a surrogate pair. */
function fittingLength(text: string, start: number, font: Font, width: number): number {
  let [end, penX, previous] = [start, 0, -1];
  while (end < text.length) {
    const codePoint = text.codePointAt(end) ?? 0;
    penX += (previous < 0 ? 0 : font.kerning(previous, codePoint)) + font.glyph(codePoint).advance;
    if (penX > width) break;
    previous = codePoint;
    end += codePoint > 0xffff ? 2 : 1;
  }
  return end - start;
}

/** Where the line that begins at `start` ends: at the last break that fits, or else inside the word. */
function lineEnd(text: string, start: number, font: Font, width: number): number {
  let limit = start + fittingLength(text, start, font, width);
  if (limit === start) return start;
  // Spaces may hang past the edge.
  while (text[limit] === ' ') limit++;
  if (limit === text.length) return limit;
  const LOOK_AHEAD = 4;
  const breaker = new LineBreaker(text.slice(start, limit + LOOK_AHEAD));
  let end = limit;
  for (let next = breaker.nextBreak(); next && start + next.position <= limit; next = breaker.nextBreak())
    end = start + next.position;
  return end;
}

function shorten(text: string, font: Font, width: number, ellipsis: boolean): string {
  const dots = font.has(0x2026) ? '…' : '...';
  const mark = ellipsis && textWidth(font, dots) <= width ? dots : '';
  const kept = [...text.slice(0, fittingLength(text, 0, font, width - textWidth(font, mark))).trimEnd()];
  // Kerning against the mark may add a pixel.
  while (kept.length > 0 && textWidth(font, kept.join('') + mark) > width) kept.pop();
  return kept.join('') + mark;
}

/** Breaks text into lines no wider than `width`, by Unicode's rules, and inside a word that is longer than a line. */
export function wrapText(text: string, font: Font, width: number, options: WrapOptions = {}): TextBlock {
  const { maxLines = Infinity, ellipsis = true } = options;
  const paragraphs = text.replaceAll('\t', ' ').split(LINE_END);
  const lines: string[] = [];
  const finish = (shortened: boolean): TextBlock => {
    const measured = lines.map((line) => ({ text: line, width: textWidth(font, line) }));
    return { lines: measured, width: measured.reduce((widest, line) => Math.max(widest, line.width), 0), shortened };
  };
  for (const [index, paragraph] of paragraphs.entries()) {
    let start = 0;
    do {
      const end = lineEnd(paragraph, start, font, width);
      const unfinished = end < paragraph.length;
      const isLast = lines.length + 1 >= maxLines || (unfinished && end === start);
      if (isLast && (unfinished || index < paragraphs.length - 1)) {
        lines.push(shorten(paragraph.slice(start), font, width, ellipsis));
        return finish(true);
      }
      const line = paragraph.slice(start, end);
      lines.push(unfinished || (line.endsWith(' ') && textWidth(font, line) > width) ? line.trimEnd() : line);
      start = end;
    } while (start < paragraph.length);
  }
  return finish(false);
}
