import type { Point, Rect } from '@blitkit/core';

/**
 * Visits the pixels of a line that lie in a window, by Epson's rule: both ends are included, the walk goes upwards
 * along the longer axis (y on a tie), and at exactly half a pixel it steps. Clipping never shifts the line.
 */
export function walkLine(from: Point, to: Point, window: Rect, visit: (x: number, y: number) => void): void {
  const steep = Math.abs(to.y - from.y) >= Math.abs(to.x - from.x);
  const [along, across] = steep ? (['y', 'x'] as const) : (['x', 'y'] as const);
  const [start, end] = from[along] <= to[along] ? [from, to] : [to, from];
  const [alongSize, acrossSize] = steep ? [window.height, window.width] : [window.width, window.height];
  const [alongStart, acrossStart, acrossLow] = [start[along], start[across], window[across]];
  const length = end[along] - alongStart;
  const rise = Math.abs(end[across] - acrossStart);
  const direction = Math.sign(end[across] - acrossStart);
  const last = Math.min(end[along], window[along] + alongSize - 1);
  for (let at = Math.max(alongStart, window[along]); at <= last; at++) {
    const steps = length === 0 ? 0 : Math.floor((2 * (at - alongStart) * rise + length) / (2 * length));
    const side = acrossStart + direction * steps;
    if (side < acrossLow || side >= acrossLow + acrossSize) continue;
    if (steep) visit(side, at);
    else visit(at, side);
  }
}
