import type { AlarmPriority } from '@blitkit/plant';
import type { SceneNode } from '@blitkit/scene';
import { type ReactNode, useCallback } from 'react';
import type { ColorProp } from '../../../theme/theme.ts';
import { useColor, useTheme } from '../../../theme/theme-context.tsx';
import { DrawnBox } from '../../layout/box.tsx';

/** The outline tells the priority, and the mark the cause. It is filled while it waits to be acknowledged. */
export interface AlarmSymbolProps {
  priority: AlarmPriority;
  mark: 'present' | 'gone' | 'shelved';
  filled: boolean;
  /** Default: the priority's. */
  color?: ColorProp;
  /** Of the mark on a filled symbol. */
  markColor?: ColorProp;
}

export const PRIORITY_COLORS: Readonly<Record<AlarmPriority, ColorProp>> = {
  high: 'danger',
  medium: 'warning',
  low: 'info',
};

const SIZE = 22;
const OUTLINES: Readonly<Record<AlarmPriority, string>> = {
  high: 'M7 1H15L21 7V15L15 21H7L1 15V7Z',
  medium: 'M11 1L21 20H1Z',
  low: 'M3 3H19V19H3Z',
};
const MARKS: Readonly<Record<AlarmSymbolProps['mark'], string>> = {
  present: 'M11 6V12M11 14V16',
  gone: 'M7.5 11.5L10 14L14.5 8.5',
  shelved: 'M9 8V15M13 8V15',
};

export function AlarmSymbol({ priority, mark, filled, color, markColor = 'onStatus' }: AlarmSymbolProps): ReactNode {
  const { antialias } = useTheme();
  const [ink, contrast] = [useColor(color ?? PRIORITY_COLORS[priority]), useColor(markColor)];
  const draw = useCallback((): SceneNode[] => {
    const line = { type: 'path', strokeWidth: 2, lineJoin: 'round', antialias } as const;
    return [
      { d: OUTLINES[priority], stroke: ink, fill: filled ? ink : undefined, ...line },
      { d: MARKS[mark], y: priority === 'medium' ? 2 : 0, stroke: filled ? contrast : ink, ...line },
    ];
  }, [priority, mark, filled, ink, contrast, antialias]);
  return <DrawnBox width={SIZE} height={SIZE} flexShrink={0} draw={draw} />;
}
