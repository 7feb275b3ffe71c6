import { checkProp, FUNCTION } from '@blitkit/core';
import { type ReactNode, useCallback } from 'react';
import { labelWithUnit, useDirection } from '../../locale/direction.ts';
import { useLocale } from '../../locale/locale.tsx';
import { useLatest } from '../../runtime/use-latest.ts';
import { useTagFormats } from '../../tags/use-tag.ts';
import { useFont, useTheme } from '../../theme/theme-context.tsx';
import { Row } from '../layout/box.tsx';
import { Divider } from '../layout/divider.tsx';
import { ListAs, type ListContent, type ListProps, type ListView } from './list.tsx';
import { Cell, EditableCell } from './table/cell.tsx';
import { cellContent, cellValue, measureCells } from './table/cell-content.tsx';
import { fitColumns, givenWidths } from './table/column-widths.ts';
import { cellLayout, checkColumns, type TableColumn, type TableSort } from './table/columns.ts';
import { Heading, measureTitle } from './table/heading.tsx';

export type { TableColumn, TableSort };

/** The props of `Table`. */
export interface TableProps<Item> extends Omit<ListProps<Item>, 'renderItem' | 'header'> {
  columns: readonly TableColumn<Item>[];
  /** The order that the items are in, which an arrow shows. */
  sort?: TableSort;
  /** The operator asks for another order. The items are yours to sort. */
  onSort?: (sort: TableSort) => unknown;
}

const RULE: ReactNode = <Divider color="outline" />;

/** A List in columns, under titles that stay in place. */
export function Table<Item>({ columns, sort, onSort, ...list }: TableProps<Item>): ReactNode {
  checkColumns(columns);
  checkProp('onSort', onSort, FUNCTION);
  const { spacing, controlHeight } = useTheme();
  const direction = useDirection();
  const small = useFont('small');
  const [locale, font] = [useLocale(), useFont(list.font)];
  const formats = useTagFormats(
    columns.map(({ tag }) => tag),
    columns,
  );
  const styles = columns.map(({ decimals }, place) => ({ locale, font, decimals, format: formats[place] }));
  const titles = columns.map(({ title, edit }, place) => {
    const { label, unit } = formats[place] ?? {};
    // An input writes the unit itself.
    return unit && !edit ? labelWithUnit(title ?? label ?? '', unit) : (title ?? label);
  });
  const sortBy = useLatest((key: string) => onSort?.({ key, descending: sort?.key === key && !sort.descending }));
  const askToSort = useCallback((key: string) => sortBy.current(key), [sortBy]);

  const contentFor = ({ width, nearRows }: ListView): ListContent<Item> => {
    const room = width - 2 * spacing;
    const measure = () => {
      const near = nearRows().map((index) => [list.items.at(index) as Item, index] as const);
      return columns.map((column, place) => {
        const arrow = sort?.key === column.key || Boolean(column.sortable && onSort);
        return Object.assign(
          measureCells(near, column, styles[place]),
          measureTitle(titles[place] ?? '', arrow, small),
        );
      });
    };
    const fitted = width > 0 ? fitColumns(columns, room, spacing, measure) : undefined;
    const gap = fitted?.gap ?? spacing;
    const widths = fitted?.widths ?? givenWidths(columns, room, spacing);
    const layouts = columns.map((column, place) => cellLayout(column, direction, fitted?.widths[place]));
    const header = titles.some(Boolean) && (
      <>
        <Row paddingX={spacing} gap={gap} minHeight={onSort ? controlHeight : spacing * 3}>
          {columns.map(({ key, sortable }, place) => (
            <Heading
              key={key}
              column={key}
              {...layouts[place]}
              title={titles[place]}
              order={sort?.key !== key ? undefined : sort.descending ? 'descending' : 'ascending'}
              wraps={fitted !== undefined}
              disabled={list.disabled}
              onSort={sortable && onSort ? askToSort : undefined}
            />
          ))}
        </Row>
        {RULE}
      </>
    );
    const renderItem = (item: Item, index: number): ReactNode =>
      columns.map((column, place) => {
        const { width, flex, justifyContent } = layouts[place];
        const input = list.disabled ? undefined : column.edit?.(item, index);
        const Kind = input ? EditableCell : Cell;
        return (
          <Kind key={column.key} width={width} flex={flex} justifyContent={justifyContent}>
            {input || cellContent(cellValue(column, item, index), widths[place], styles[place])}
          </Kind>
        );
      });
    return { header, renderItem, gap, hasControls: columns.some(({ edit }) => edit) };
  };
  return <ListAs kind="table" {...list} contentFor={contentFor} />;
}
