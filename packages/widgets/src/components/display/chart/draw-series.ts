import { clamp, type Size } from '@blitkit/core';
import type { SceneNode } from '@blitkit/scene';
import type { Series } from '../plot/series.ts';
import { type PlotArea, rowOf } from '../plot/use-plot-area.ts';
import type { Range } from '../readings/range.ts';
import type { ChartType, Point, Runs } from './points.ts';
import { columnOf } from './x-axis.ts';

/** How one series is drawn. */
export interface Look extends Pick<Series, 'color' | 'axis'> {
  readonly type: ChartType;
  readonly dashed: boolean;
  readonly antialias: boolean;
  /** An area is not tinted, because the pixel format has no shade so faint. */
  readonly flatFill: boolean;
  /** Of bars: the x between one and the next, and which of how many series side by side this is. */
  readonly pitch: number;
  readonly place: number;
  readonly places: number;
}

/** Lines run this far out at the sides, where they are clipped. */
const OUTSIDE = 4;
const BAR_SHARE = 0.75;

function stepped(run: readonly Point[]): Point[] {
  return run.flatMap((point, index): Point[] => (index === 0 ? [point] : [[point[0], run[index - 1][1]], point]));
}

/** A line in pixels, bent where it leaves the plot so that it runs along the edge and keeps its slope inside. */
function confined(line: readonly Point[], { width, height }: Size, grain: number): [number, number][] {
  const [sides, ends] = [
    [-OUTSIDE, width + OUTSIDE],
    [0, height - 1],
  ];
  const result: [number, number][] = [];
  const add = (x: number, y: number): void => {
    const point: [number, number] = [
      Math.round(clamp(x, sides[0], sides[1])),
      Math.round(clamp(y, ends[0], ends[1]) * grain) / grain,
    ];
    const [last, before] = [result.at(-1), result.at(-2)];
    if (last?.[0] === point[0] && last[1] === point[1]) return;
    // Of many points in one column, only those at which the line turns are kept.
    if (last && before && before[0] === point[0] && last[0] === point[0] && last[1] > before[1] === point[1] > last[1])
      result.pop();
    result.push(point);
  };
  for (const [index, [x, y]] of line.entries()) {
    const [fromX, fromY] = line[index - 1] ?? [x, y];
    if (
      Math.min(x, fromX) < sides[0] ||
      Math.max(x, fromX) > sides[1] ||
      Math.min(y, fromY) < 0 ||
      Math.max(y, fromY) > ends[1]
    ) {
      const crossings = [
        ...sides.map((side) => (side - fromX) / (x - fromX)),
        ...ends.map((end) => (end - fromY) / (y - fromY)),
      ];
      for (const share of crossings.filter((each) => each > 0 && each < 1).sort((a, b) => a - b))
        add(fromX + (x - fromX) * share, fromY + (y - fromY) * share);
    }
    add(x, y);
  }
  return result;
}

/** Path data through the middles of pixels. */
const pathOf = (points: readonly Point[]): string => `M${points.map(([x, y]) => `${x + 0.5} ${y + 0.5}`).join('L')}`;

/** One series, from the plot's top left corner. */
export function drawSeries(runs: Runs, look: Look, area: PlotArea, xAxis: Range): SceneNode[] {
  const { type, color, axis, dashed } = look;
  const { plot } = area;
  const xOf = (x: number): number => columnOf(x, xAxis, plot.width);
  const base = rowOf(area, axis, 0);
  if (type === 'points' || type === 'bars') {
    const breadth = Math.min(plot.width, (xOf(xAxis.min + look.pitch) * BAR_SHARE) / look.places);
    const shapes = new Map<string, SceneNode>();
    for (const [x, y] of runs.flat()) {
      const [column, row] = [Math.round(xOf(x)), rowOf(area, axis, y)];
      if (column < -plot.width || column > 2 * plot.width) continue;
      const left = Math.round(xOf(x) + (look.place - look.places / 2) * breadth);
      const width = Math.max(1, Math.round(breadth) - (look.places > 1 && breadth > 4 ? 1 : 0));
      const shape: SceneNode =
        type === 'bars'
          ? { type: 'rect', x: left, y: Math.min(row, base), width, height: Math.abs(row - base) + 1, fill: color }
          : { type: 'circle', cx: column + 0.5, cy: row + 0.5, radius: 2.5, fill: color, antialias: look.antialias };
      // Those that fall on one pixel are drawn once.
      shapes.set(`${column} ${row}`, shape);
    }
    return [...shapes.values()];
  }
  const antialias = look.antialias && type !== 'step';
  const thickness = antialias ? 1.5 : 1;
  return runs.flatMap((run): SceneNode[] => {
    const line = (type === 'step' ? stepped(run) : run).map(([x, y]): Point => [xOf(x), area.yOf(axis, y)]);
    const points = confined(line, plot, antialias ? 4 : 1);
    if (points.length === 1) return [{ type: 'polyline', points, color, antialias, thickness: 2.5 }];
    const stroke: SceneNode = dashed
      ? {
          type: 'path',
          d: pathOf(points),
          stroke: color,
          strokeWidth: thickness,
          dash: [5, 4],
          lineJoin: 'round',
          antialias,
        }
      : { type: 'polyline', points, color, antialias, thickness };
    if (type !== 'area') return [stroke];
    const outline: Point[] = [[points[0][0], base], ...points, [points[points.length - 1][0], base]];
    const paint = look.flatFill ? { fill: area.theme.colors.controlDisabled } : { fill: color, opacity: 0.25 };
    return [{ type: 'path', d: `${pathOf(outline)}z`, antialias: false, ...paint }, stroke];
  });
}
