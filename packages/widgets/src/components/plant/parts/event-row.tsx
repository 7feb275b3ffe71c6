import type { ReactNode } from 'react';
import type { ColorProp } from '../../../theme/theme.ts';
import { useFont, useTheme } from '../../../theme/theme-context.tsx';
import { Column, Row } from '../../layout/box.tsx';
import { Label } from '../../layout/label.tsx';

interface EventRowProps {
  title: string;
  strong?: boolean;
  time: string;
  remark: string;
  remarkColor?: ColorProp;
}

export function useEventRowHeight(): number {
  return Math.max(useTheme().controlHeight, useFont('strong').height + useFont('small').height + 4);
}

/** The two lines of an alarm or a journal's entry. */
export function EventRow({ title, strong, time, remark, remarkColor = 'textMuted' }: EventRowProps): ReactNode {
  const { spacing } = useTheme();
  return (
    <Column flex={1}>
      <Label font={strong ? 'strong' : 'body'} wrap={false}>
        {title}
      </Label>
      <Row gap={spacing}>
        <Label font="small" color="textMuted" wrap={false} flexShrink={0}>
          {time}
        </Label>
        <Label font="small" color={remarkColor} wrap={false} flex={1}>
          {remark}
        </Label>
      </Row>
    </Column>
  );
}
