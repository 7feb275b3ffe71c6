import type { ReactNode } from 'react';
import { useDisplay } from '../../../runtime/runtime.ts';
import type { ColorProp } from '../../../theme/theme.ts';
import { useFont, useTheme } from '../../../theme/theme-context.tsx';
import { Box, Column } from '../../layout/box.tsx';
import { Label } from '../../layout/label.tsx';

interface EventRowProps {
  title: string;
  strong?: boolean;
  time: string;
  remark: string;
  remarkColor?: ColorProp;
}

/** On a screen as narrow as a portrait one, the remark has no room beside the time. */
const useStacked = (): boolean => useDisplay().width < 300;

export function useEventRowHeight(): number {
  const lines = useStacked() ? 2 : 1;
  return Math.max(useTheme().controlHeight, useFont('strong').height + lines * useFont('small').height + 4);
}

/** The lines of an alarm or a journal's entry. */
export function EventRow({ title, strong, time, remark, remarkColor = 'textMuted' }: EventRowProps): ReactNode {
  const { spacing } = useTheme();
  const stacked = useStacked();
  return (
    <Column flex={1}>
      <Label font={strong ? 'strong' : 'body'} wrap={false}>
        {title}
      </Label>
      <Box flexDirection={stacked ? 'column' : 'row'} columnGap={spacing}>
        <Label font="small" color="textMuted" wrap={false} flexShrink={0}>
          {time}
        </Label>
        <Label font="small" color={remarkColor} wrap={false} flex={stacked ? undefined : 1}>
          {remark}
        </Label>
      </Box>
    </Column>
  );
}
