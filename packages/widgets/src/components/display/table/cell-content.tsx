import { BlitkitError, describeValue } from '@blitkit/core';
import { type Font, textWidth } from '@blitkit/fonts';
import type { Tag } from '@blitkit/plant';
import { memo, type ReactNode } from 'react';
import { formatReading, shorterForms } from '../../../locale/format-reading.ts';
import { type Locale, useLocale } from '../../../locale/locale.tsx';
import { isTag, type TagFormat } from '../../../tags/tag-format.ts';
import { useFont } from '../../../theme/theme-context.tsx';
import { fitNumber } from '../../layout/fit-number.ts';
import { Label } from '../../layout/label.tsx';
import { ReadingState, stateWidth } from '../readings/reading-state.tsx';
import { useReading } from '../readings/use-reading.ts';
import type { ColumnNeed } from './column-widths.ts';
import { CELL_GAP, type TableColumn } from './columns.ts';

/** How a column writes its cells. */
export interface CellStyle {
  readonly locale: Locale;
  readonly font: Font;
  readonly decimals: number | undefined;
  /** That of the column's tag. */
  readonly format: TagFormat | undefined;
}

type CellValue = ReactNode | Tag;

/** What a flexible column of components is taken to need. */
const COMPONENT_WIDTH = 64;

/** What a cell holds: a number, text, a tag or components. */
export function cellValue<Item>(column: TableColumn<Item>, item: Item, index: number): CellValue {
  if (column.render) return column.render(item, index);
  const value = Object(item)[column.key];
  if (typeof value === 'number' || typeof value === 'string' || value === undefined || value === null || isTag(value))
    return value;
  if (typeof value === 'boolean' && column.tag) return value;
  throw new BlitkitError(`the field "${column.key}" is ${describeValue(value)}; give its column a render function`);
}

/** A large number that is too wide for `room` gets an exponent. */
function fitted(
  text: string,
  value: number | undefined,
  room: number,
  { locale, font }: Pick<CellStyle, 'locale' | 'font'>,
): string {
  const forms = shorterForms(locale, value, text);
  return forms.length === 1 ? text : (fitNumber(forms, [font], room)?.text ?? text);
}

/** A cell that follows a tag, so that a change renders nothing else. */
const TagCell = memo(function TagCell({
  tag,
  decimals,
  room,
}: {
  tag: Tag;
  decimals: number | undefined;
  room: number;
}): ReactNode {
  const [{ text, value, unit, tone, stale, reached }] = useReading({ tag, decimals });
  const style = { locale: useLocale(), font: useFont() };
  const suffix = unit ? ` ${unit}` : '';
  const beside =
    textWidth(style.font, suffix) + CELL_GAP + stateWidth({ stale, reached, compact: true }, style.font, '');
  return (
    <>
      <ReadingState stale={stale} reached={reached} compact />
      <Label wrap={false} color={tone}>
        {fitted(text, value, room - beside, style) + suffix}
      </Label>
    </>
  );
});

/** A cell's value as it is shown. */
export function cellContent(value: CellValue, room: number, style: CellStyle): ReactNode {
  const { format, locale, decimals } = style;
  if (isTag(value)) return <TagCell tag={value} decimals={decimals} room={room} />;
  const state = format?.options?.find((each) => each.value === value);
  if (state) return state.label;
  if (typeof value === 'boolean' && format) return value ? locale.words.on : locale.words.off;
  if (typeof value !== 'number') return value;
  const shown = format ? format.toDisplay(value) : value;
  return fitted(formatReading(locale, shown, format ? format.decimals : decimals), shown, room, style);
}

/** What some cells of a column need. */
export function measureCells<Item>(
  items: readonly (readonly [item: Item, index: number])[],
  column: TableColumn<Item>,
  style: CellStyle,
): Pick<ColumnNeed, 'cells' | 'text'> {
  const own = typeof column.width === 'number' ? column.width : COMPONENT_WIDTH;
  if (column.edit) return { cells: Math.min(own, COMPONENT_WIDTH), text: false };
  const values = items.map(([item, index]) => cellValue(column, item, index));
  const widths = values.map((value) => {
    const content = cellContent(value, own, style);
    if (typeof content === 'string') return textWidth(style.font, content);
    return content ? own : 0;
  });
  return { cells: Math.max(0, ...widths), text: values.some((value) => typeof value === 'string') };
}
