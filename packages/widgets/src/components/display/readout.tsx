import { COUNT, checkProp, oneOf, type ValueRule } from '@blitkit/core';
import { textWidth } from '@blitkit/fonts';
import type { ReactNode } from 'react';
import type { ItemProps } from '../../renderer/layout-props.ts';
import type { ColorProp, FontProp } from '../../theme/theme.ts';
import { useFont } from '../../theme/theme-context.tsx';
import { Box, Row } from '../layout/box.tsx';
import { Label } from '../layout/label.tsx';
import { Caption } from './caption.tsx';
import { ReadingState } from './readings/reading-state.tsx';
import { type ReadingProps, useReading } from './readings/use-reading.ts';

/** The props of `Readout`. */
export interface ReadoutProps extends ReadingProps, ItemProps {
  /** Keeps room for this many digits before the decimal sign, so that nothing moves as the number grows. */
  digits?: number;
  /** Default `readout`. */
  font?: FontProp;
  /** While it is within its limits. */
  color?: ColorProp;
  /** Default `left`. */
  align?: 'left' | 'center' | 'right';
}

const ALIGNMENT = { left: 'flex-start', center: 'center', right: 'flex-end' } as const;
const ALIGNS: ValueRule = oneOf(Object.keys(ALIGNMENT));
const GAP = 4;

/** A number with its unit, which shows when it is past a limit, stale or missing. */
export function Readout(props: ReadoutProps): ReactNode {
  const [reading, { digits, font = 'readout', color, align = 'left', ...box }] = useReading(props);
  checkProp('digits', digits, COUNT);
  checkProp('align', align, ALIGNS);
  const [large, small] = [useFont(font), useFont('small')];
  const { label, unit, text, tone } = reading;
  const fraction = /\D\d+$/.exec(text.replace('-', ''))?.[0] ?? '';
  // Beside a large number there is room for the state above the unit.
  const stacked = large.baseline - small.baseline >= small.height - 2;
  return (
    <Box role="status" name={label} value={reading.value} alignItems={ALIGNMENT[align]} {...box}>
      <Caption maxWidth="100%">{reading.caption}</Caption>
      <Row gap={GAP} alignItems="flex-start">
        <Label
          font={large}
          color={tone ?? color}
          align="right"
          wrap={false}
          flexShrink={0}
          minWidth={digits && textWidth(large, '0'.repeat(digits) + fraction)}
        >
          {text}
        </Label>
        <Box
          flexDirection={stacked ? 'column-reverse' : 'row'}
          columnGap={GAP}
          marginTop={Math.max(0, large.baseline - small.baseline - (stacked ? small.height : 0))}
        >
          <Label font={small} color="textMuted" wrap={false} flexShrink={0} height={small.height}>
            {unit}
          </Label>
          <Row
            height={Math.min(small.height, stacked ? large.baseline - small.baseline : Infinity)}
            alignItems="center"
          >
            <ReadingState reading={reading} />
          </Row>
        </Box>
      </Row>
    </Box>
  );
}
