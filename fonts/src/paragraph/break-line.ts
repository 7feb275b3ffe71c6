import { graphemeEnds } from '../unicode/graphemes.ts';
import { lineBreaks } from '../unicode/line-breaks.ts';
import { type LineSetter, type SetLine, SOFT_HYPHEN } from './line-setter.ts';

/** In UTF-16 units: how much text is tried first, and how far past the edge a line's end may depend on the text. */
const FIRST_TRY = 64;
const LOOK_AHEAD = 16;
const PLAIN_LOOK_AHEAD = 4;
const NUMBER = /[-+−±]?[.,]?\p{Nd}+(?:[.,:'’٫٬\u00a0\u202f]\p{Nd}+| \p{Nd}{3}(?!\p{Nd}))*(?:[eE][-+−]?\d+)?/gu;

/** A line, and where the one after it starts. */
export interface BrokenLine {
  readonly line: SetLine;
  readonly next: number;
}

/** The last of some rising indexes that passes a test which fails from some index on. */
function lastThat(indexes: readonly number[], passes: (index: number) => boolean): number | undefined {
  let [low, high] = [0, indexes.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (passes(indexes[middle])) low = middle + 1;
    else high = middle;
  }
  return low > 0 ? indexes[low - 1] : undefined;
}

function afterSpaces({ text, end }: LineSetter, index: number): number {
  let after = index;
  while (after < end && text[after] === ' ') after++;
  return after;
}

function hyphenAt({ text, end }: LineSetter, index: number): string {
  return index < end && text[index - 1] === SOFT_HYPHEN ? '-' : '';
}

function beforeBlanks({ text }: LineSetter, start: number, end: number): number {
  return start + text.slice(start, end).trimEnd().length;
}

/** The whole rest if it fits. Otherwise a line that overflows, but not by much, so that long text takes linear time. */
function overflowingLine(setter: LineSetter, start: number, width: number): SetLine {
  for (let length = width === Infinity ? width : FIRST_TRY; ; length *= 2) {
    const line = setter.set(start, Math.min(setter.end, start + length));
    if (line.end === setter.end || line.width > width) return line;
  }
}

/** Where a line of plain text ends, given that it fits up to `reach`. */
function plainEnd(setter: LineSetter, start: number, reach: number): number | undefined {
  if (reach === start) return undefined;
  // Spaces may hang past the edge.
  const limit = afterSpaces(setter, reach);
  if (limit === setter.end) return limit;
  const breaks = lineBreaks(setter.text.slice(start, Math.min(setter.end, limit + PLAIN_LOOK_AHEAD)));
  return start + (breaks.findLast((index) => start + index <= limit) ?? limit - start);
}

/** The same for any text, given that it no longer fits at `beyond`. Its width depends on where it ends, so each try is set. */
function shapedEnd(setter: LineSetter, start: number, beyond: number, width: number): number | undefined {
  const fits = (end: number): boolean => {
    let shown = end;
    while (shown > start + 1 && setter.text[shown - 1] === ' ') shown--;
    return setter.set(start, shown, hyphenAt(setter, end)).width <= width;
  };
  const horizon = Math.min(setter.end, afterSpaces(setter, beyond) + LOOK_AHEAD);
  const window = setter.text.slice(start, horizon);
  const breaks = lineBreaks(window).map((index) => start + index);
  if (horizon === setter.end) breaks.push(horizon);
  const preferred = breaks.filter((index) => !setter.isInQuantity(index));
  return lastThat(preferred, fits) ?? lastThat(breaks, fits) ?? lastThat(graphemeEnds(window, start), fits);
}

/** The line that begins at `start`: up to the last break that fits, or else inside the word. Nothing if no letter fits. */
export function breakLine(setter: LineSetter, start: number, width: number): BrokenLine | undefined {
  // Most texts are one line, and are measured only once.
  const whole = start === setter.start ? overflowingLine(setter, start, width) : undefined;
  if (whole && whole.width <= width) return { line: whole, next: whole.end };
  const reach = setter.plainReach(start, width);
  let end: number | undefined;
  if (reach === undefined) {
    const tried = whole ?? overflowingLine(setter, start, width);
    if (tried.width <= width) return { line: tried, next: tried.end };
    end = shapedEnd(setter, start, tried.end, width);
  } else if (reach === setter.end) return { line: setter.set(start, reach), next: reach };
  else end = plainEnd(setter, start, reach);
  if (end === undefined) return undefined;
  return { line: setter.set(start, beforeBlanks(setter, start, end), hyphenAt(setter, end)), next: end };
}

/** As much from `start` as fits before an ellipsis. A part of a number would read as another number, so all of it goes. */
export function shortenLine(setter: LineSetter, start: number, width: number, ellipsis: boolean): SetLine {
  const dotsAt = (end: number): string => (setter.fontAt(Math.max(start, end - 1)).has(0x2026) ? '…' : '...');
  const dotsWidth = ellipsis ? setter.set(start, start, dotsAt(start)).width : Infinity;
  const marked = ellipsis && dotsWidth <= width;
  const room = marked ? width - dotsWidth : width;
  const lineTo = (end: number): SetLine => {
    const shown = beforeBlanks(setter, start, end);
    return setter.set(start, shown, marked ? dotsAt(shown) : '');
  };
  const reach = setter.plainReach(start, room);
  const beyond = reach ?? overflowingLine(setter, start, width).end;
  const window = setter.text.slice(start, Math.min(setter.end, beyond + LOOK_AHEAD));
  // Kerning against the mark may add a pixel.
  const fits = (end: number): boolean => setter.set(start, end).width <= room && lineTo(end).width <= width;
  const end =
    reach !== undefined && lineTo(reach).width <= width
      ? reach
      : (lastThat(graphemeEnds(window, start), fits) ?? start);
  for (const { 0: number, index } of window.matchAll(NUMBER))
    if (start + index < end && end < start + index + number.length) return lineTo(start + index);
  return lineTo(end);
}
