import type { Direction, Font } from '../model/font.ts';
import { breakLine, shortenLine } from './break-line.ts';
import { type FontRange, LineSetter, type SetLine } from './line-setter.ts';
import type { Paragraph, ParagraphOptions, TextLine, TextSpan } from './paragraph.ts';

const LINE_END = /\r\n|[\n\r\u2028\u2029]/g;

/** All that a layout depends on. */
interface Request {
  readonly text: string;
  readonly ranges: readonly FontRange[];
  readonly baseline: number;
  readonly lineHeight: number;
  readonly width: number;
  readonly maxLines: number;
  readonly ellipsis: boolean;
  readonly direction: Direction;
}

function requestOf(content: string | readonly TextSpan[], font: Font, options: ParagraphOptions): Request {
  const { width = Infinity, height = Infinity, maxLines = Infinity, ellipsis = true, direction = 'ltr' } = options;
  const ranges: FontRange[] = [];
  let text = '';
  let baseline = font.baseline;
  let descent = font.height - baseline;
  for (const span of typeof content === 'string' ? [{ text: content, font }] : content) {
    const own = span.font ?? font;
    ranges.push({ start: text.length, end: text.length + span.text.length, font: own });
    text += span.text;
    baseline = Math.max(baseline, own.baseline);
    descent = Math.max(descent, own.height - own.baseline);
  }
  if (ranges.length === 0) ranges.push({ start: 0, end: 0, font });
  const lineHeight = baseline + descent;
  const mostLines = Math.min(maxLines, Math.max(1, Math.floor(height / lineHeight)));
  return { text, ranges, baseline, lineHeight, width, maxLines: mostLines, ellipsis, direction };
}

class Layout implements Paragraph {
  readonly text: string;
  readonly lines: TextLine[] = [];
  readonly baseline: number;
  width = 0;
  height = 0;
  shortened = false;
  readonly #request: Request;
  /** Whether any line ended for lack of room. */
  #wrapped = false;

  constructor(request: Request) {
    this.#request = request;
    this.text = request.text;
    this.baseline = request.baseline;
    const text = this.text.includes('\t') ? this.text.replaceAll('\t', ' ') : this.text;
    for (let start = 0; start <= text.length && !this.shortened; ) {
      LINE_END.lastIndex = start;
      const lineEnd = LINE_END.exec(text);
      const end = lineEnd?.index ?? text.length;
      this.#wrap(new LineSetter(text, start, end, request.ranges, request.direction));
      start = end + (lineEnd?.[0].length ?? 1);
    }
  }

  /** Whether another request would give these very lines. */
  answers(request: Request): boolean {
    const own = this.#request;
    if (own.text !== request.text || own.direction !== request.direction) return false;
    if (own.baseline !== request.baseline || own.lineHeight !== request.lineHeight) return false;
    const sameRange = ({ end, font }: FontRange, at: number): boolean =>
      end === request.ranges[at].end && font === request.ranges[at].font;
    if (own.ranges.length !== request.ranges.length || !own.ranges.every(sameRange)) return false;
    if (this.shortened)
      return own.width === request.width && own.maxLines === request.maxLines && own.ellipsis === request.ellipsis;
    const widest = this.#wrapped ? own.width : Infinity;
    return this.lines.length <= request.maxLines && this.width <= request.width && request.width <= widest;
  }

  #wrap(setter: LineSetter): void {
    const { width, maxLines, ellipsis } = this.#request;
    let start = setter.start;
    do {
      const broken = breakLine(setter, start, width);
      if (!broken || (this.lines.length + 1 >= maxLines && broken.next < this.text.length)) {
        this.shortened = true;
        this.#add(shortenLine(setter, start, width, ellipsis));
        return;
      }
      this.#wrapped ||= broken.line.end < setter.end;
      this.#add(broken.line);
      start = broken.next;
    } while (start < setter.end);
  }

  #add({ text, direction, start, end, width, runs }: SetLine): void {
    const height = this.#request.lineHeight;
    this.lines.push({ text, direction, start, end, top: this.height, width, height, runs });
    this.width = Math.max(this.width, width);
    this.height += height;
  }
}

/**
 * Breaks text into lines by Unicode's rules, and inside a word that is longer than a line. Each line is shaped and put
 * in bidirectional order. Pass the `previous` result, and it is returned as it is for as long as it still holds.
 */
export function layoutParagraph(
  content: string | readonly TextSpan[],
  font: Font,
  options: ParagraphOptions = {},
  previous?: Paragraph,
): Paragraph {
  const request = requestOf(content, font, options);
  return previous instanceof Layout && previous.answers(request) ? previous : new Layout(request);
}
