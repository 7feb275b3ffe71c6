import { shapeRun } from '../shaping/shape-run.ts';
import { graphemeEnds } from '../unicode/graphemes.ts';
import type { Paragraph, TextLine, TextRun } from './paragraph.ts';

/** Where a caret is drawn: `x` from the left edge of its line, and `y` from the top of the paragraph. */
export interface Caret {
  readonly x: number;
  readonly y: number;
  readonly height: number;
}

/** A place between two graphemes. */
interface Stop {
  readonly index: number;
  readonly x: number;
}

/** The stop after each grapheme of a run. The letters of a ligature share its width evenly. */
function stopsInRun(text: string, run: TextRun): Stop[] {
  const own = text.slice(run.start, run.end).replaceAll('\t', ' ');
  const advances = new Map<number, number>();
  for (const { cluster, advance } of shapeRun(run.font, own, run.direction))
    advances.set(cluster, (advances.get(cluster) ?? 0) + advance);
  const clusters: { advance: number; ends: number[] }[] = [];
  let start = 0;
  for (const end of graphemeEnds(own)) {
    let advance: number | undefined;
    for (; start < end; start++) if (advances.has(start)) advance = (advance ?? 0) + (advances.get(start) ?? 0);
    if (advance !== undefined || clusters.length === 0) clusters.push({ advance: advance ?? 0, ends: [end] });
    else clusters[clusters.length - 1].ends.push(end);
  }
  let passed = 0;
  return clusters.flatMap(({ advance, ends }) => {
    passed += advance;
    return ends.map((end, at): Stop => {
      const along = Math.min(run.width, passed - Math.round((advance * (ends.length - 1 - at)) / ends.length));
      return { index: run.start + end, x: run.x + (run.direction === 'rtl' ? run.width - along : along) };
    });
  });
}

/** A line's stops from left to right. Where directions meet, a caret stays with the character before it. */
function stopsIn({ text }: Paragraph, line: TextLine): Stop[] {
  const first = line.runs.find((run) => run.start === line.start) ?? line.runs[0];
  const stops = [
    { index: line.start, x: first.x + (first.direction === 'rtl' ? first.width : 0) },
    ...line.runs.flatMap((run) => stopsInRun(text, run)),
  ];
  const onwards = line.direction === 'rtl' ? -1 : 1;
  return stops.sort((a, b) => a.x - b.x || (a.index - b.index) * onwards);
}

function nearest(stops: readonly Stop[], distance: (stop: Stop) => number): Stop {
  return stops.reduce((best, stop) => (Math.abs(distance(stop)) < Math.abs(distance(best)) ? stop : best));
}

function locate(paragraph: Paragraph, index: number): { row: number; stops: Stop[]; stop: Stop } {
  const row = Math.max(
    0,
    paragraph.lines.findLastIndex((line) => line.start <= index),
  );
  const stops = stopsIn(paragraph, paragraph.lines[row]);
  return { row, stops, stop: nearest(stops, (stop) => stop.index - index) };
}

/** Where to draw the caret for an index into the text, in UTF-16 units. */
export function caretAt(paragraph: Paragraph, index: number): Caret {
  const { row, stop } = locate(paragraph, index);
  const { top, height } = paragraph.lines[row];
  return { x: stop.x, y: top, height };
}

/** The index whose caret is nearest to a point, measured as in {@link Caret}. */
export function indexAt(paragraph: Paragraph, x: number, y = 0): number {
  const line = paragraph.lines.findLast(({ top }) => top <= y) ?? paragraph.lines[0];
  return nearest(stopsIn(paragraph, line), (stop) => stop.x - x).index;
}

/** The index that an arrow key leads to. It goes the way that the arrow points, in either direction of text. */
export function moveCaret(paragraph: Paragraph, index: number, towards: 'left' | 'right' | 'up' | 'down'): number {
  const { lines } = paragraph;
  const { row, stops, stop } = locate(paragraph, index);
  if (towards === 'up' || towards === 'down') {
    const line: TextLine | undefined = lines[row + (towards === 'up' ? -1 : 1)];
    return line ? indexAt(paragraph, stop.x, line.top) : stop.index;
  }
  const beside: Stop | undefined = stops[stops.indexOf(stop) + (towards === 'left' ? -1 : 1)];
  if (beside) return beside.index;
  const onwards = (towards === 'left') === (lines[row].direction === 'rtl');
  if (onwards) return lines[row + 1]?.start ?? stop.index;
  if (row === 0) return stop.index;
  // After a break inside a word, the end of one line is the start of the next.
  const above = stopsIn(paragraph, lines[row - 1]).map((each) => each.index);
  return Math.max(...above.filter((each) => each < lines[row].start));
}
