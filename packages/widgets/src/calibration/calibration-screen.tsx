import type { Point } from '@blitkit/core';
import type { SceneNode } from '@blitkit/scene';
import type { ReactNode } from 'react';
import { Box } from '../components/layout/box.tsx';
import { Canvas } from '../components/layout/canvas.tsx';
import { Label } from '../components/layout/label.tsx';
import { useColor } from '../theme/theme-context.tsx';

export interface CalibrationScreenProps {
  readonly title: string;
  readonly detail?: string;
  /** In the upright screen's pixels. */
  readonly target?: Point;
  readonly touched?: boolean;
}

const ARM = 14;

function cross({ x, y }: Point, color: string): SceneNode[] {
  return [
    { type: 'circle', cx: x + 0.5, cy: y + 0.5, radius: 8.5, stroke: color, strokeWidth: 2 },
    { type: 'line', x1: x - ARM, y1: y, x2: x + ARM, y2: y, color },
    { type: 'line', x1: x, y1: y - ARM, x2: x, y2: y + ARM, color },
  ];
}

/** A cross to touch, and words that keep clear of every place where it appears. */
export function CalibrationScreen({ title, detail, target, touched }: CalibrationScreenProps): ReactNode {
  const color = useColor(touched ? 'ok' : 'accent');
  return (
    <Canvas flexGrow={1} nodes={target && cross(target, color)}>
      <Box height="50%" justifyContent="flex-end" paddingBottom={2 * ARM}>
        <Label font="strong" align="center">
          {title}
        </Label>
      </Box>
      {detail && (
        <Label color="textMuted" align="center" padding={2 * ARM} paddingBottom={0}>
          {detail}
        </Label>
      )}
    </Canvas>
  );
}
