import { fromRgb565, toRgb565 } from 'blitkit/driver';
import { render, type TestScreen } from 'blitkit/testing';
import { Box, type RunOptions, themes } from 'blitkit/widgets';
import type { ReactNode } from 'react';
import { onTestFinished } from 'vitest';

export const { colors, series } = themes.dark;
export const RETRO = { theme: 'retro' } as const;

export async function show(element: ReactNode, options?: RunOptions) {
  const padded = (child: ReactNode) => (
    <Box flex={1} padding={8}>
      {child}
    </Box>
  );
  const screen = await render(padded(element), options);
  onTestFinished(() => screen.close());
  return Object.assign(screen, { change: (next: ReactNode) => screen.rerender(padded(next)) });
}

/** Every point of the panel that shows a colour, as RGB565 holds it. */
export function pointsOf(screen: TestScreen, color: string) {
  const wanted = fromRgb565(toRgb565(Number.parseInt(color.slice(1), 16)));
  const { width, pixels } = screen.picture();
  const points = [];
  for (let at = 0; at < pixels.length; at++)
    if (pixels[at] === wanted) points.push({ x: at % width, y: Math.floor(at / width) });
  return points;
}

export function extentOf(screen: TestScreen, color: string) {
  const points = pointsOf(screen, color);
  const [xs, ys] = [[...new Set(points.map(({ x }) => x))], [...new Set(points.map(({ y }) => y))]];
  const [x, y] = [Math.min(...xs), Math.min(...ys)];
  return { x, y, width: Math.max(...xs) - x + 1, height: Math.max(...ys) - y + 1 };
}

export const shows = (screen: TestScreen, color: string) => pointsOf(screen, color).length > 0;

/** The text that is drawn, that of axes and scales too, as it is after any shortening. */
export function figuresOf(screen: TestScreen): string[] {
  const textsOf = (node) =>
    node.hidden ? [] : node.type === 'text' ? [node.text] : (node.children ?? []).flatMap(textsOf);
  return screen.display.scene.main.children.flatMap(textsOf).filter(Boolean);
}
