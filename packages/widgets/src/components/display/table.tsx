import {
  BlitkitError,
  checkProp,
  describeValue,
  FUNCTION,
  oneOf,
  requireProp,
  TEXT,
  type ValueRule,
} from '@blitkit/core';
import type { ReactNode } from 'react';
import { useControl } from '../../input/use-control.ts';
import { type Locale, useLocale } from '../../locale/locale.tsx';
import type { LayoutProps, Length } from '../../renderer/layout-props.ts';
import { useTheme } from '../../theme/theme-context.tsx';
import { Arrow } from '../icon/arrow.tsx';
import { Row } from '../layout/box.tsx';
import { Divider } from '../layout/divider.tsx';
import { Label, labelled } from '../layout/label.tsx';
import { ListAs, type ListProps } from './list.tsx';
import { formatReading } from './readings/use-reading.ts';

/** One column of a Table. */
export interface TableColumn<Item> {
  /** Names the column, and the field of each item that it shows unless it has a `render`. */
  readonly key: string;
  readonly title?: string;
  /** Text, a number, or components. */
  readonly render?: (item: Item, index: number) => ReactNode;
  /** Without a width it takes a share of what is left. */
  readonly width?: Length;
  /** That share. Default 1. */
  readonly flex?: number;
  /** Default `left`. */
  readonly align?: 'left' | 'center' | 'right';
  /** For numbers, which follow the locale. */
  readonly decimals?: number;
  /** Its title can be pressed, which calls `onSort`. */
  readonly sortable?: boolean;
}

/** The order of a Table's items. */
export interface TableSort {
  /** A column's key. */
  readonly key: string;
  readonly descending: boolean;
}

/** The props of `Table`. */
export interface TableProps<Item> extends Omit<ListProps<Item>, 'renderItem' | 'header'> {
  columns: readonly TableColumn<Item>[];
  /** The order that the items are in, which an arrow shows. */
  sort?: TableSort;
  /** The operator asks for another order. The items are yours to sort. */
  onSort?: (sort: TableSort) => unknown;
}

const JUSTIFICATION = { left: 'flex-start', center: 'center', right: 'flex-end' } as const;
const ALIGNS: ValueRule = oneOf(Object.keys(JUSTIFICATION));
const COLUMNS: ValueRule = { expected: "an array such as [{ key: 'name', title: 'Name' }]", accepts: Array.isArray };

function checkColumns<Item>(columns: readonly TableColumn<Item>[]): void {
  requireProp('columns', columns, COLUMNS);
  for (const [index, column] of columns.entries()) {
    requireProp(`columns[${index}].key`, column?.key, TEXT);
    checkProp(`columns[${index}].align`, column.align, ALIGNS);
    checkProp(`columns[${index}].render`, column.render, FUNCTION);
    if (columns.findIndex(({ key }) => key === column.key) < index)
      throw new BlitkitError(`two columns have the key ${JSON.stringify(column.key)}`);
  }
}

function cellLayout<Item>({ width, flex = 1, align = 'left' }: TableColumn<Item>): LayoutProps {
  const size = width === undefined ? { flex } : { width };
  return { ...size, gap: 4, alignItems: 'center', justifyContent: JUSTIFICATION[align] };
}

function contentOf<Item>(column: TableColumn<Item>, item: Item, index: number, locale: Locale): ReactNode {
  const content = column.render ? column.render(item, index) : Object(item)[column.key];
  if (typeof content === 'number')
    return formatReading(locale, Number.isFinite(content) ? content : undefined, column.decimals);
  if (column.render || typeof content === 'string' || content === undefined || content === null) return content;
  throw new BlitkitError(`the field "${column.key}" is ${describeValue(content)}; give its column a render function`);
}

type HeadingProps<Item> = { column: TableColumn<Item> } & Pick<TableProps<Item>, 'sort' | 'onSort' | 'disabled'>;

function Heading<Item>({ column, sort, onSort, disabled }: HeadingProps<Item>): ReactNode {
  const { key, title, sortable } = column;
  const sorted = sort?.key === key;
  const control = useControl({ disabled, onPress: () => onSort?.({ key, descending: sorted && !sort.descending }) });
  return (
    <Row
      role="columnheader"
      {...cellLayout(column)}
      control={sortable && onSort ? control : undefined}
      background={control.pressed ? 'controlPressed' : undefined}
    >
      <Label font="small" color={sorted ? 'text' : 'textMuted'} wrap={false}>
        {title}
      </Label>
      {sorted ? <Arrow up={!sort.descending} label={sort.descending ? 'descending' : 'ascending'} /> : null}
    </Row>
  );
}

/** A List in columns, under titles that stay in place. */
export function Table<Item>({ columns, sort, onSort, ...list }: TableProps<Item>): ReactNode {
  checkColumns(columns);
  checkProp('onSort', onSort, FUNCTION);
  const { spacing, controlHeight } = useTheme();
  const locale = useLocale();
  const header = columns.some(({ title }) => title) && (
    <>
      <Row paddingX={spacing} gap={spacing} minHeight={onSort ? controlHeight : spacing * 3}>
        {columns.map((column) => (
          <Heading key={column.key} column={column} sort={sort} onSort={onSort} disabled={list.disabled} />
        ))}
      </Row>
      <Divider color="outline" />
    </>
  );
  const renderItem = (item: Item, index: number): ReactNode =>
    columns.map((column) => (
      <Row key={column.key} role="cell" {...cellLayout(column)}>
        {labelled(contentOf(column, item, index, locale), { wrap: false })}
      </Row>
    ));
  return <ListAs kind="table" {...list} header={header} renderItem={renderItem} />;
}
