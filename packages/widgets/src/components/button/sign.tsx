import type { SceneNode } from '@blitkit/scene';
import { type ReactNode, useCallback } from 'react';
import type { ColorProp } from '../../theme/theme.ts';
import { useColor, useTheme } from '../../theme/theme-context.tsx';
import { DrawnBox } from '../layout/box.tsx';

export type SignName =
  'check' | 'cross' | 'plus' | 'minus' | 'chevron' | 'left' | 'right' | 'backspace' | 'shift' | 'space' | 'mute';

const SIZE = 18;

// Strokes as SVG writes points. Halves put a line two pixels thick squarely on the pixel grid.
const STROKES: Readonly<Record<SignName, readonly string[]>> = {
  check: ['3,9 7,13 14,4.5'],
  cross: ['4,4 13,13', '13,4 4,13'],
  plus: ['3,8.5 14,8.5', '8.5,3 8.5,14'],
  minus: ['3,8.5 14,8.5'],
  chevron: ['4,6.5 8.5,11 13,6.5'],
  left: ['11,4 6.5,8.5 11,13'],
  right: ['6.5,4 11,8.5 6.5,13'],
  backspace: ['7,3.5 2,8.5 7,13.5', '2,8.5 15.5,8.5'],
  shift: ['3.5,7.5 8.5,2.5 13.5,7.5', '8.5,2.5 8.5,15'],
  mute: ['2,7 5,7 8.5,3.5 8.5,13.5 5,10 2,10 2,7', '12,6.5 16,10.5', '16,6.5 12,10.5'],
  space: ['1.5,9 1.5,12.5 15.5,12.5 15.5,9'],
};

/** The few marks that the controls need, as lines, so that they depend on no font. */
export function Sign({ name, color }: { name: SignName; color?: ColorProp }): ReactNode {
  const ink = useColor(color);
  const { antialias } = useTheme();
  const draw = useCallback(
    () =>
      STROKES[name].map((stroke): SceneNode => {
        const points = stroke.split(' ').map((point) => point.split(',').map(Number) as [number, number]);
        return { type: 'polyline', points, color: ink, thickness: 2, antialias };
      }),
    [name, ink, antialias],
  );
  return <DrawnBox width={SIZE} height={SIZE} draw={draw} />;
}
