import { type Font, textWidth } from '@blitkit/fonts';
import { memo, type ReactNode } from 'react';
import type { Direction } from '../../../locale/direction.ts';
import { shorterForms } from '../../../locale/format-reading.ts';
import { useLocale } from '../../../locale/locale.tsx';
import type { ColorProp } from '../../../theme/theme.ts';
import { useFont } from '../../../theme/theme-context.tsx';
import { Box, Row } from '../../layout/box.tsx';
import { fitNumber, fontsFrom, useNumberFonts } from '../../layout/fit-number.ts';
import { Label } from '../../layout/label.tsx';
import { ReadingState, type ReadingStateProps, stateWidth } from './reading-state.tsx';
import type { Reading } from './use-reading.ts';

/** A number in a font, with its unit and state beside it. */
export interface Line {
  readonly reading: Reading;
  readonly font: Font;
  readonly color: ColorProp | undefined;
  /** The least width of the number. */
  readonly reserved: number | undefined;
  /** Given where the number and its unit run against the layout. */
  readonly direction: Direction | undefined;
}

interface SuffixProps extends ReadingStateProps {
  readonly unit: string | undefined;
  readonly large: Font;
}

const GAP = 4;

/** Beside a large number there is room for the state above the unit. */
const stacks = (large: Font, small: Font): boolean => large.baseline - small.baseline >= small.height - 2;

/** All but the number: the gap, the unit and the state. */
function suffixWidth({ reading, font }: Line, small: Font, word: string, compact: boolean): number {
  const unit = reading.unit ? textWidth(small, reading.unit) : 0;
  const state = stateWidth({ stale: reading.stale, reached: reading.reached, compact }, small, word);
  return GAP + (stacks(font, small) ? Math.max(unit, state) : unit + GAP + state);
}

/** The width of a line in full. */
export function lineWidth(line: Line, small: Font, word: string): number {
  return Math.max(textWidth(line.font, line.reading.text), line.reserved ?? 0) + suffixWidth(line, small, word, false);
}

const Suffix = memo(function Suffix({ unit, large, ...state }: SuffixProps): ReactNode {
  const small = useFont('small');
  const stacked = stacks(large, small);
  return (
    <Box
      flexDirection={stacked ? 'column-reverse' : 'row'}
      columnGap={GAP}
      marginTop={Math.max(0, large.baseline - small.baseline - (stacked ? small.height : 0))}
    >
      <Label font={small} color="textMuted" wrap={false} flexShrink={0} height={small.height}>
        {unit}
      </Label>
      <Row height={Math.min(small.height, stacked ? large.baseline - small.baseline : Infinity)} alignItems="center">
        <ReadingState {...state} />
      </Row>
    </Box>
  );
});

/** A line that has all the room it needs. It never asks for less than its `width`, or its box would shrink and grow by turns. */
export function fullLine({ reading, font, color, reserved, direction }: Line, width: number): ReactNode {
  return (
    <Row gap={GAP} alignItems="flex-start" minWidth={width} direction={direction}>
      <Label font={font} color={color} align="end" wrap={false} flexShrink={0} minWidth={reserved}>
        {reading.text}
      </Label>
      <Suffix unit={reading.unit} large={font} stale={reading.stale} reached={reading.reached} />
    </Row>
  );
}

/**
 * A line in too little room, as high as ever. In turn it tries smaller type, a sign for the word `stale`, an exponent,
 * and leaving out the unit.
 */
export function NarrowLine({ line, room }: { line: Line; room: number }): ReactNode {
  const locale = useLocale();
  const small = useFont('small');
  const { reading, font: large, color } = line;
  const fonts = fontsFrom(large, useNumberFonts());
  const forms = shorterForms(locale, reading.value, reading.text);
  const attempt = (texts: string[], compact: boolean, unit: string | undefined) => {
    const width = room - suffixWidth({ ...line, reading: { ...reading, unit } }, small, locale.words.stale, compact);
    return { fit: fitNumber(texts, fonts, width), width, compact, unit };
  };
  const attempts = [
    attempt([reading.text], false, reading.unit),
    attempt(forms, true, reading.unit),
    attempt(forms, true, undefined),
  ];
  const { fit, width, compact, unit } = attempts.find((each) => each.fit) ?? attempts[2];
  const font = fit?.font ?? small;
  return (
    <Row gap={GAP} alignItems="flex-start" minHeight={large.height} direction={line.direction}>
      <Label
        font={font}
        color={color}
        wrap={false}
        flexShrink={0}
        maxWidth={Math.max(0, width)}
        marginTop={Math.max(0, large.baseline - font.baseline)}
      >
        {fit?.text ?? reading.text}
      </Label>
      <Suffix unit={unit} large={large} stale={reading.stale} reached={reading.reached} compact={compact} />
    </Row>
  );
}
