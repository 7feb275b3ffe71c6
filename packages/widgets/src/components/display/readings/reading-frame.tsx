import { textWidth } from '@blitkit/fonts';
import type { ReactNode } from 'react';
import { shorterForms } from '../../../locale/format-reading.ts';
import { useLocale } from '../../../locale/locale.tsx';
import { useFont, useTheme } from '../../../theme/theme-context.tsx';
import { Box, type BoxProps, Row } from '../../layout/box.tsx';
import { fitNumber } from '../../layout/fit-number.ts';
import { Label } from '../../layout/label.tsx';
import { useRoom } from '../../layout/use-room.ts';
import { Caption } from './caption.tsx';
import { ReadingState, stateWidth } from './reading-state.tsx';
import type { Reading } from './use-reading.ts';

export interface ReadingFrameProps extends BoxProps {
  readonly reading: Reading;
  readonly showValue: boolean;
  /** The label goes above the children and the value below, rather than both on a line above. */
  readonly vertical: boolean;
}

const GAP = 4;

/** A bar or scale with its label and value in small type. */
export function ReadingFrame({ reading, showValue, vertical, children, ...box }: ReadingFrameProps): ReactNode {
  const { label, caption, value, unit, stale, reached, tone } = reading;
  const { spacing } = useTheme();
  const locale = useLocale();
  const small = useFont('small');
  const withUnit = (number: string): string => (unit ? `${number} ${unit}` : number);
  const markWidth = (compact: boolean): number =>
    stale || reached ? GAP + stateWidth({ stale, reached, compact }, small, locale.words.stale) : 0;
  let text = withUnit(reading.text);
  const needed = showValue ? markWidth(false) + textWidth(small, text) : 0;
  const besideCaption = showValue && caption && !vertical ? spacing + textWidth(small, caption) : 0;
  const [room, onLayout] = useRoom(needed + besideCaption);
  // The word `stale` gives way first, then a large number's full form, then the label, then the unit.
  const compact = room < Infinity;
  const forText = Math.max(0, room - markWidth(true));
  if (compact) {
    const forms = shorterForms(locale, value, reading.text);
    const whole = forms.map(withUnit);
    text =
      (fitNumber(whole, [small], forText - besideCaption) ?? fitNumber([...whole, ...forms], [small], forText))?.text ??
      text;
  }
  const name = caption ? <Caption flexGrow={vertical ? 0 : 1}>{caption}</Caption> : null;
  const figure = showValue ? (
    <Row gap={GAP} alignItems="center">
      {stale || reached ? <ReadingState stale={stale} reached={reached} compact={compact} /> : null}
      <Label font={small} color={tone} wrap={false} flexShrink={0} maxWidth={compact ? forText : undefined}>
        {text}
      </Label>
    </Row>
  ) : null;
  return (
    <Box name={label} value={value} gap={GAP} alignItems={vertical ? 'center' : 'stretch'} {...box} onLayout={onLayout}>
      {vertical ? (
        name
      ) : (
        <Row hidden={!name && !figure} maxWidth="100%" gap={spacing} justifyContent="flex-end">
          {name}
          {figure}
        </Row>
      )}
      {children}
      {vertical ? figure : null}
      {/* It goes on asking for its full width, so that it grows back when there is room. */}
      {compact ? <Box width={needed + besideCaption} maxWidth="100%" marginTop={-GAP} /> : null}
    </Box>
  );
}
