import { COUNT, checkProp } from '@blitkit/core';
import { type Font, textWidth } from '@blitkit/fonts';
import type { ReactNode } from 'react';
import { directionOfUnit, useDirection } from '../../../locale/direction.ts';
import { useLocale } from '../../../locale/locale.tsx';
import type { ColorProp, FontProp } from '../../../theme/theme.ts';
import { useFont } from '../../../theme/theme-context.tsx';
import { Box, type BoxProps } from '../../layout/box.tsx';
import { useRoom } from '../../layout/use-room.ts';
import { ALIGN, type Align, flexAlignment } from './align.ts';
import { Caption } from './caption.tsx';
import { fullLine, type Line, lineWidth, NarrowLine } from './reading-line.tsx';
import type { Reading } from './use-reading.ts';

/** How a number is set. */
export interface ReadingStyle {
  /** Keeps room for this many digits before the decimal sign, so that nothing moves as the number grows. */
  digits?: number;
  /** Default `readout`. */
  font?: FontProp;
  /** While it is within its limits. */
  color?: ColorProp;
  /** Default `start`. */
  align?: Align;
}

/** The width of so many digits, with the decimals that a text has. */
function widthOfDigits(font: Font, digits: number, text: string): number {
  return textWidth(font, '0'.repeat(digits) + (/\D\d+$/.exec(text.replace('-', ''))?.[0] ?? ''));
}

/** A reading's caption, and under it its number, unit and state, in whatever width it is given. */
export function ReadingBox(props: ReadingStyle & BoxProps & { readonly reading: Reading }): ReactNode {
  const { reading, digits, font: fontProp = 'readout', color, align = 'start', ...box } = props;
  checkProp('digits', digits, COUNT);
  checkProp('align', align, ALIGN);
  const font = useFont(fontProp);
  const reserved = digits && widthOfDigits(font, digits, reading.text);
  const around = useDirection();
  const direction =
    reading.unit && directionOfUnit(reading.unit) !== around ? directionOfUnit(reading.unit) : undefined;
  const line: Line = { reading, font, color: reading.tone ?? color, reserved, direction };
  const needed = lineWidth(line, useFont('small'), useLocale().words.stale);
  const [room, onLayout] = useRoom(needed);
  return (
    <Box
      alignItems={flexAlignment(align, around)}
      maxWidth={box.position === 'absolute' || box.width !== undefined ? undefined : '100%'}
      onLayout={onLayout}
      {...box}
    >
      {reading.caption ? <Caption maxWidth="100%">{reading.caption}</Caption> : null}
      {room < needed ? (
        <>
          <NarrowLine line={line} room={room} />
          {/* It goes on asking for its full width, so that it grows back when there is room. */}
          <Box width={needed} />
        </>
      ) : (
        fullLine(line, needed)
      )}
    </Box>
  );
}
