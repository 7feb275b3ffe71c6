import { textWidth } from '@blitkit/fonts';
import type { Color } from '@blitkit/scene';
import { memo, type ReactNode } from 'react';
import { labelWithUnit } from '../../../locale/direction.ts';
import { shorterForms } from '../../../locale/format-reading.ts';
import { useLocale } from '../../../locale/locale.tsx';
import { useFont, useTheme } from '../../../theme/theme-context.tsx';
import { Box, Row } from '../../layout/box.tsx';
import { fitNumber } from '../../layout/fit-number.ts';
import { Label } from '../../layout/label.tsx';
import type { Axes } from './axes.ts';
import { type Series, valueText } from './series.ts';

interface LegendProps {
  readonly series: readonly Series[];
  /** One for each series, in the unit shown, if values are written. `null` leaves one out. */
  readonly values: readonly (number | null | undefined)[] | undefined;
  readonly dashed?: readonly (boolean | undefined)[];
  readonly axes: Axes;
  readonly width: number | undefined;
}

interface EntryProps {
  readonly color: Color;
  readonly dashed: boolean | undefined;
  readonly name: string;
  readonly value: string | undefined;
  /** Given when the entries take more than one line. */
  readonly width: number | undefined;
}

const SWATCH = 10;
const GAP = 5;

// With values they have equal shares, so that one that grows pushes nothing along.
const Entry = memo(function Entry({ color, dashed, name, value, width }: EntryProps): ReactNode {
  const flex = value !== undefined && width === undefined ? 1 : undefined;
  return (
    <Row flex={flex} width={width} maxWidth="100%" gap={GAP} alignItems="center">
      {dashed ? (
        <Row gap={2}>
          <Box width={SWATCH / 2 - 1} height={3} background={color} />
          <Box width={SWATCH / 2 - 1} height={3} background={color} />
        </Row>
      ) : (
        <Box width={SWATCH} height={3} background={color} />
      )}
      <Label font="small" color="textMuted" wrap={false}>
        {name}
      </Label>
      {value === undefined ? null : (
        <Label font="small" wrap={false} flexShrink={0}>
          {value}
        </Label>
      )}
    </Row>
  );
});

/** The names of the series that have one, with their values. It takes as many lines as it needs. */
export function Legend({ series, values, dashed, axes, width = Infinity }: LegendProps): ReactNode {
  const locale = useLocale();
  const font = useFont('small');
  const gap = useTheme().spacing * 2;
  const entries = series.flatMap((each, index): (Omit<EntryProps, 'width'> & { needs: number })[] => {
    const { label, unit, color, states } = each;
    if (!label) return [];
    if (!values)
      return [{ color, dashed: dashed?.[index], name: labelWithUnit(label, unit), value: undefined, needs: 0 }];
    const besides = SWATCH + 2 * GAP + textWidth(font, label);
    const write = (value: number | undefined): string => {
      const forms = shorterForms(locale, value, valueText(each, value, locale)).map((text) =>
        `${text} ${unit ?? ''}`.trim(),
      );
      return forms.length === 1
        ? forms[0]
        : (fitNumber(forms, [font], width - besides)?.text ?? forms[forms.length - 1]);
    };
    // Room for the ends of the axis too, so that the lines seldom change with the value.
    const { min, max } = axes[each.axis].fixed;
    const texts = [values[index] ?? undefined, ...(states?.map(({ value }) => value) ?? [min, max])].map(write);
    return [
      {
        color,
        dashed: dashed?.[index],
        name: label,
        value: values[index] === null ? '' : texts[0],
        needs: besides + Math.max(...texts.map((text) => textWidth(font, text))),
      },
    ];
  });
  if (entries.length === 0) return null;
  const fitting = Math.max(1, Math.floor((width + gap) / (Math.max(...entries.map(({ needs }) => needs)) + gap)));
  const columns = Math.ceil(entries.length / Math.ceil(entries.length / Math.min(fitting, entries.length)));
  const share = values && columns < entries.length ? Math.floor((width + gap) / columns) - gap : undefined;
  return (
    <Row columnGap={gap} flexWrap={values && share === undefined ? 'nowrap' : 'wrap'}>
      {entries.map(({ color, dashed, name, value }, index) => (
        <Entry key={index} color={color} dashed={dashed} name={name} value={value} width={share} />
      ))}
    </Row>
  );
}
