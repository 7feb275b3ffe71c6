import { checkProp, FINITE, type ValueRule, WHOLE } from '@blitkit/core';
import { textWidth } from '@blitkit/fonts';
import { type ReactNode, useMemo } from 'react';
import { useLocale } from '../../locale/locale.tsx';
import type { ItemProps } from '../../renderer/layout-props.ts';
import type { ColorProp, FontProp } from '../../theme/theme.ts';
import { resolveColor, useFont, useTheme } from '../../theme/theme-context.tsx';
import { Box, DrawnBox, Row } from '../layout/box.tsx';
import { Label } from '../layout/label.tsx';
import { type Dial, dialHeight, drawDial, innerDiameter } from './readings/dial.ts';
import { checkRange } from './readings/range.ts';
import { ReadingState } from './readings/reading-state.tsx';
import { formatReading, type ReadingProps, useReading } from './readings/use-reading.ts';

/** The props of `Gauge`. */
export interface GaugeProps extends ReadingProps, ItemProps {
  /** Default 0. */
  min?: number;
  /** Default 100. */
  max?: number;
  /** Marked on the ring. */
  setpoint?: number;
  /** The ring's diameter. Default 120. */
  size?: number;
  /** Default `accent`. */
  color?: ColorProp;
  /** Default: the largest of the theme's that fits both ends of the range. */
  font?: FontProp;
}

const DIAMETER: ValueRule = {
  expected: 'a whole number from 48 up',
  accepts: (size) => WHOLE.accepts(size) && Number(size) >= 48,
};

/** A dial with its number inside, and bands where its limits are. */
export function Gauge(props: GaugeProps): ReactNode {
  const [reading, { min = 0, max = 100, setpoint, size = 120, color = 'accent', font, ...box }] = useReading(props);
  checkRange({ min, max });
  checkProp('setpoint', setpoint, FINITE);
  checkProp('size', size, DIAMETER);
  const { label, caption, unit, value, text, tone, limits } = reading;
  const theme = useTheme();
  const locale = useLocale();
  const small = useFont('small');
  const choices = [useFont(font ?? 'readout'), useFont(font ?? 'title'), useFont(font ?? 'strong')];
  const samples = [text, ...[min, max].map((end) => formatReading(locale, end, props.decimals))];
  const room = innerDiameter(size) - 6;
  const large =
    choices.find((each) => each.height * 2 <= room + 6 && samples.every((s) => textWidth(each, s) <= room)) ??
    choices[2];

  const ink = resolveColor(theme, tone ?? color);
  const { alarmLow, warningLow, warningHigh, alarmHigh } = limits ?? {};
  const draw = useMemo(() => {
    const bands = { alarmLow, warningLow, warningHigh, alarmHigh };
    const dial: Dial = { diameter: size, min, max, value, setpoint, limits: bands, color: ink };
    return () => drawDial(dial, theme);
  }, [size, min, max, value, setpoint, alarmLow, warningLow, warningHigh, alarmHigh, ink, theme]);

  const numberTop = Math.round((size - large.height) / 2) - 2;
  const centred = { position: 'absolute', left: 0, right: 0 } as const;
  const unitTop = numberTop + large.baseline + 3;
  const height = Math.max(dialHeight(size), unit ? unitTop + small.baseline : 0);
  const [low, high] = [min, max].map((end) => formatReading(locale, end, undefined));
  const endWidth = Math.max(textWidth(small, low), textWidth(small, high), Math.round(size / 4));
  // The scale's end values share a line with the label, and are hidden if it needs the room.
  const showsEnds = 2 * (endWidth + 2) + textWidth(small, caption ?? '') <= size;
  const end = (figure: string): ReactNode => (
    <Label hidden={!showsEnds} font={small} color="textDisabled" align="center" width={endWidth} flexShrink={0}>
      {figure}
    </Label>
  );
  return (
    <Box role="meter" name={label} value={value} alignItems="center" {...box}>
      <DrawnBox width={size} height={height} draw={draw}>
        <Row
          {...centred}
          top={numberTop - small.height + 3}
          height={small.height}
          justifyContent="center"
          alignItems="center"
        >
          <ReadingState reading={reading} />
        </Row>
        <Label {...centred} top={numberTop} font={large} color={tone} align="center" wrap={false}>
          {text}
        </Label>
        <Label {...centred} top={unitTop} font={small} color="textMuted" align="center" wrap={false}>
          {unit}
        </Label>
      </DrawnBox>
      <Row minWidth={size} maxWidth="100%" marginTop={2}>
        {end(low)}
        <Label font={small} color="textMuted" align="center" wrap={false} flexGrow={1}>
          {caption}
        </Label>
        {end(high)}
      </Row>
    </Box>
  );
}
