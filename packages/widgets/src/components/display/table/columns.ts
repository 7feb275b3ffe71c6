import { BlitkitError, checkProp, FUNCTION, requireProp, TEXT, type ValueRule } from '@blitkit/core';
import type { Tag } from '@blitkit/plant';
import type { ReactNode } from 'react';
import type { LayoutProps, Length } from '../../../renderer/layout-props.ts';
import { TAG } from '../../../tags/tag-format.ts';
import { ALIGN, type Align, flexAlignment } from '../readings/align.ts';

/** One column of a Table. */
export interface TableColumn<Item> {
  /** Names the column, and the field of each item that it shows unless it has a `render`. */
  readonly key: string;
  readonly title?: string;
  /** Text, a number, a tag to follow, or components. */
  readonly render?: (item: Item, index: number) => ReactNode | Tag;
  /** Makes its cells editable: gives an input such as a NumberField, which is fitted to the cell. Nothing leaves a cell as it is. */
  readonly edit?: (item: Item, index: number) => ReactNode;
  /** Describes its numbers, which are then shown in the operator's units. It gives the title too. */
  readonly tag?: Tag;
  /** Without a width it takes a share of what is left. In too narrow a Table, it gives up what it does not need. */
  readonly width?: Length;
  /** That share. Default 1. */
  readonly flex?: number;
  /** Default `start`. */
  readonly align?: Align;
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

/** How a column's cells sit in their rows. */
export type CellLayout = Pick<LayoutProps, 'flex' | 'justifyContent'> & { readonly width?: Length };

/** Between the parts of a cell. */
export const CELL_GAP = 4;

const COLUMNS: ValueRule = { expected: "an array such as [{ key: 'name', title: 'Name' }]", accepts: Array.isArray };

export function checkColumns<Item>(columns: readonly TableColumn<Item>[]): void {
  requireProp('columns', columns, COLUMNS);
  for (const [index, column] of columns.entries()) {
    requireProp(`columns[${index}].key`, column?.key, TEXT);
    checkProp(`columns[${index}].align`, column.align, ALIGN);
    checkProp(`columns[${index}].render`, column.render, FUNCTION);
    checkProp(`columns[${index}].edit`, column.edit, FUNCTION);
    checkProp(`columns[${index}].tag`, column.tag, TAG);
    if (columns.findIndex(({ key }) => key === column.key) < index)
      throw new BlitkitError(`two columns have the key ${JSON.stringify(column.key)}`);
  }
}

/** `fitted` is the width that a narrow Table gives the column in place of its own. */
export function cellLayout<Item>(column: TableColumn<Item>, direction: 'ltr' | 'rtl', fitted?: number): CellLayout {
  const width = fitted ?? column.width;
  const flex = width === undefined ? (column.flex ?? 1) : undefined;
  return { width, flex, justifyContent: flexAlignment(column.align ?? 'start', direction) };
}
