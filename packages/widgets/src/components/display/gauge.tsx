import { checkProp, type ValueRule, WHOLE } from '@blitkit/core';
import { type Font, textWidth } from '@blitkit/fonts';
import { memo, type ReactNode, useMemo } from 'react';
import { useDirection } from '../../locale/direction.ts';
import { formatReading, shorterForms } from '../../locale/format-reading.ts';
import { useLocale } from '../../locale/locale.tsx';
import type { ItemProps } from '../../renderer/layout-props.ts';
import type { ColorProp, FontProp } from '../../theme/theme.ts';
import { resolveColor, useFont, useTheme } from '../../theme/theme-context.tsx';
import { Box, DrawnBox, Row } from '../layout/box.tsx';
import { fitNumber, fontsFrom, useNumberFonts } from '../layout/fit-number.ts';
import { Label } from '../layout/label.tsx';
import { type Dial, dialHeight, drawDial, innerDiameter } from './readings/dial.ts';
import type { Range } from './readings/range.ts';
import { ReadingState } from './readings/reading-state.tsx';
import {
  type ScaledReadingProps,
  type SetpointProps,
  useScaledReading,
  useSetpoint,
} from './readings/use-scaled-reading.ts';

/** The props of `Gauge`. */
export interface GaugeProps extends ScaledReadingProps, SetpointProps, ItemProps {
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

interface FooterProps extends Range {
  readonly size: number;
  readonly caption: string | undefined;
}

const CENTRED = { position: 'absolute', left: 0, right: 0 } as const;

/** The label between the scale's end values, which are hidden if it needs the room. */
const Footer = memo(function Footer({ min, max, size, caption }: FooterProps): ReactNode {
  const locale = useLocale();
  const small = useFont('small');
  const [low, high] = [min, max].map((end) => formatReading(locale, end, undefined));
  const endWidth = Math.max(textWidth(small, low), textWidth(small, high), Math.round(size / 4));
  const showsEnds = 2 * (endWidth + 2) + textWidth(small, caption ?? '') <= size;
  const end = (figure: string): ReactNode => (
    <Label hidden={!showsEnds} font={small} color="textDisabled" align="center" width={endWidth} flexShrink={0}>
      {figure}
    </Label>
  );
  return (
    <Row flexDirection={useDirection() === 'rtl' ? 'row-reverse' : 'row'} minWidth={size} maxWidth="100%" marginTop={2}>
      {end(low)}
      <Label font={small} color="textMuted" align="center" wrap={false} flexGrow={1}>
        {caption}
      </Label>
      {end(high)}
    </Row>
  );
});

/** A dial with its number inside, and bands where its limits are. */
export function Gauge(props: GaugeProps): ReactNode {
  const [reading, { setpoint: target, size = 120, color = 'accent', font, ...box }] = useScaledReading(props);
  const setpoint = useSetpoint(target, reading);
  checkProp('size', size, DIAMETER);
  const { label, caption, unit, decimals, value, tone, stale, reached, min, max, limits } = reading;
  const theme = useTheme();
  const locale = useLocale();
  const [readout, title, strong, small] = useNumberFonts();
  const given = useFont(font);
  const inside = innerDiameter(size);
  const room = inside - 6;
  // Fonts in which both ends of the range fit, so that the number keeps its size as it moves.
  const choices = useMemo(() => {
    const ends = [min, max].map((end) => formatReading(locale, end, decimals));
    const fits = (each: Font): boolean =>
      each.height * 2 <= inside && ends.every((end) => textWidth(each, end) <= room);
    return (font ? [given] : [readout, title, strong]).filter(fits);
  }, [locale, min, max, decimals, inside, room, font, given, readout, title, strong]);
  const least = font ? given : strong;
  const { text, font: large } = fitNumber([reading.text], choices, room) ??
    fitNumber([reading.text], [least], font ? size : inside) ??
    fitNumber(shorterForms(locale, value, reading.text), fontsFrom(least, [title, strong, small]), inside) ?? {
      text: shorterForms(locale, value, reading.text).at(-1),
      font: small,
    };

  const ink = resolveColor(theme, tone ?? color);
  const draw = useMemo(() => {
    const dial: Dial = { diameter: size, min, max, value, setpoint, limits, reached, color: ink };
    return () => drawDial(dial, theme);
  }, [size, min, max, value, setpoint, limits, reached, ink, theme]);

  const numberTop = Math.round((size - large.height) / 2) - 2;
  const unitTop = numberTop + large.baseline + 3;
  const compact = stale && textWidth(small, locale.words.stale) > inside;
  const state = useMemo(
    () => (
      <Row
        {...CENTRED}
        top={numberTop - small.height + 3}
        height={small.height}
        justifyContent="center"
        alignItems="center"
      >
        <ReadingState stale={stale} reached={reached} compact={compact} />
      </Row>
    ),
    [numberTop, small, stale, reached, compact],
  );
  const unitLabel = useMemo(
    () => (
      <Label {...CENTRED} top={unitTop} font={small} color="textMuted" align="center" wrap={false}>
        {unit}
      </Label>
    ),
    [unitTop, small, unit],
  );
  return (
    <Box role="meter" name={label} value={value} alignItems="center" {...box}>
      <DrawnBox width={size} height={Math.max(dialHeight(size), unit ? unitTop + small.baseline : 0)} draw={draw}>
        {state}
        <Label top={numberTop} {...CENTRED} font={large} color={tone} align="center" wrap={false}>
          {text}
        </Label>
        {unitLabel}
      </DrawnBox>
      <Footer min={min} max={max} size={size} caption={caption} />
    </Box>
  );
}
