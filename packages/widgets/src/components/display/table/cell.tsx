import { BlitkitError, describeValue } from '@blitkit/core';
import { type Font, textWidth } from '@blitkit/fonts';
import { type FC, memo, type ReactNode } from 'react';
import { formatReading, shorterForms } from '../../../locale/format-reading.ts';
import type { Locale } from '../../../locale/locale.tsx';
import { Row } from '../../layout/box.tsx';
import { Label, labelled } from '../../layout/label.tsx';
import { fitNumber } from '../readings/fit-number.ts';
import type { ColumnNeed } from './column-widths.ts';
import { CELL_GAP, type CellLayout, type TableColumn } from './columns.ts';

/** How a Table writes its cells. */
export interface CellStyle {
  readonly locale: Locale;
  readonly font: Font;
}

/** What a flexible column of components is taken to need. */
const COMPONENT_WIDTH = 64;

/** What a cell holds: a number, text or components. */
export function cellValue<Item>(column: TableColumn<Item>, item: Item, index: number): ReactNode {
  const value = column.render ? column.render(item, index) : Object(item)[column.key];
  if (column.render || typeof value === 'number' || typeof value === 'string' || value === undefined || value === null)
    return value;
  throw new BlitkitError(`the field "${column.key}" is ${describeValue(value)}; give its column a render function`);
}

/** A cell's value as it is shown. A large number that is too wide for `room` gets an exponent. */
export function cellContent<Item>(
  value: ReactNode,
  column: TableColumn<Item>,
  room: number,
  style: CellStyle,
): ReactNode {
  if (typeof value !== 'number') return value;
  const text = formatReading(style.locale, value, column.decimals);
  const forms = shorterForms(style.locale, value, text);
  return forms.length === 1 ? text : (fitNumber(forms, [style.font], room)?.text ?? text);
}

/** What some cells of a column need. */
export function measureCells<Item>(
  values: readonly ReactNode[],
  column: TableColumn<Item>,
  style: CellStyle,
): Pick<ColumnNeed, 'cells' | 'text'> {
  const own = typeof column.width === 'number' ? column.width : undefined;
  const widths = values.map((value) => {
    const content = cellContent(value, column, own ?? COMPONENT_WIDTH, style);
    if (typeof content === 'string') return textWidth(style.font, content);
    return content ? (own ?? COMPONENT_WIDTH) : 0;
  });
  return { cells: Math.max(0, ...widths), text: values.some((value) => typeof value === 'string') };
}

/** One cell. While its text stays the same it is not rendered again. */
export const Cell: FC<CellLayout & { children: ReactNode }> = memo(function Cell({ children, ...layout }) {
  return (
    <Row role="cell" gap={CELL_GAP} alignItems="center" {...layout}>
      {typeof children === 'string' ? <Label wrap={false}>{children}</Label> : labelled(children, { wrap: false })}
    </Row>
  );
});
