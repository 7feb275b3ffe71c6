import { textWidth } from '@blitkit/fonts';
import type { ReactNode } from 'react';
import { shorterForms } from '../../locale/format-reading.ts';
import { useLocale } from '../../locale/locale.tsx';
import { useFont } from '../../theme/theme-context.tsx';
import { Box } from '../layout/box.tsx';
import { fitNumber, fontsFrom } from '../layout/fit-number.ts';
import { Label, type LabelProps } from '../layout/label.tsx';
import { useRoom } from '../layout/use-room.ts';
import { withUnit } from './range.ts';

interface FieldNumberProps extends Pick<LabelProps, 'align' | 'color' | 'minWidth'> {
  value: number | undefined;
  /** The value in full. */
  text: string;
  unit?: string;
}

/** The number in an input's row. In too little room it takes smaller type, then loses its unit, and at last takes an exponent. */
export function FieldNumber({ value, text, unit, minWidth, ...look }: FieldNumberProps): ReactNode {
  const locale = useLocale();
  const [usual, small] = [useFont(), useFont('small')];
  const whole = withUnit(text, unit);
  const needed = textWidth(usual, whole);
  const [room, onLayout] = useRoom(needed);
  const forms = room < needed ? shorterForms(locale, value, text) : [];
  const fit = fitNumber(
    forms.flatMap((form) => [withUnit(form, unit), form]),
    fontsFrom(usual, [small]),
    room,
  );
  return (
    <Box flexGrow={1} flexShrink={1} minWidth={minWidth} onLayout={onLayout}>
      <Label flexGrow={1} wrap={false} font={fit?.font} {...look}>
        {fit?.text ?? whole}
      </Label>
      {/* It goes on asking for its full width, so that it grows back when there is room. */}
      {room < needed ? <Box width={needed} /> : null}
    </Box>
  );
}
