import type { HistoryBucket } from '@blitkit/plant';
import type { Color, PolylineNode, SceneNode } from '@blitkit/scene';

/** How one series is drawn. */
export interface Pen {
  readonly color: Color;
  readonly antialias: boolean;
  /** A value holds until the next sample. */
  readonly steps: boolean;
  xOf(time: number): number;
  yOf(value: number): number;
}

/** A bucket that is wider than this is too coarse to say when its peaks were. */
const WIDEST_COLUMN = 4;

/** A line for each stretch between gaps. Each column reaches its peaks, and a coarse bucket is a band between them. */
export function trace(buckets: readonly HistoryBucket[], { color, antialias, steps, xOf, yOf }: Pen): SceneNode[] {
  const lines: PolylineNode['points'][] = [];
  const bands: SceneNode[] = [];
  let points: PolylineNode['points'] = [];
  const lineTo = (x: number, y: number): void => {
    const previous = points[points.length - 1];
    if (steps && previous && previous[0] !== x && previous[1] !== y) points.push([x, previous[1]]);
    if (!previous || previous[0] !== x || previous[1] !== y) points.push([x, y]);
  };
  for (const { start, end, first, last, min, max, joined } of buckets) {
    if (!joined || lines.length === 0) {
      points = [];
      lines.push(points);
    }
    const left = xOf(start);
    lineTo(left, yOf(first));
    if (start === end && min === max) continue;
    const right = xOf(end);
    if (right - left > WIDEST_COLUMN && (min < Math.min(first, last) || max > Math.max(first, last))) {
      const [top, bottom] = [Math.round(yOf(max)), Math.round(yOf(min))];
      bands.push({ type: 'rect', x: left, y: top, width: right - left + 1, height: bottom - top + 1, fill: color });
    } else {
      lineTo(left, yOf(last >= first ? min : max));
      lineTo(right, yOf(last >= first ? max : min));
    }
    lineTo(right, yOf(last));
  }
  const thickness = antialias ? 1.5 : 1;
  return [
    ...bands,
    ...lines.map(
      (line): SceneNode => ({
        type: 'polyline',
        points: line,
        color,
        antialias,
        thickness: line.length === 1 ? 2.5 : thickness,
      }),
    ),
  ];
}
