import { COUNT, checkProp, FUNCTION, requireProp } from '@blitkit/core';
import { type ReactNode, type Ref, useImperativeHandle, useLayoutEffect, useRef } from 'react';
import { type Scroll, useScroll } from '../../input/use-scroll.ts';
import type { ItemProps } from '../../renderer/layout-props.ts';
import { SCROLLBAR_GUTTER } from '../../renderer/scrollbar.ts';
import type { ColorProp, FontProp } from '../../theme/theme.ts';
import { TextStyle, useTheme } from '../../theme/theme-context.tsx';
import { Box } from '../layout/box.tsx';
import { Caption, type CaptionProps } from './caption.tsx';
import { ListRow } from './rows/list-row.tsx';
import { NoData } from './rows/no-data.tsx';
import { contentLengthOf, ROWS, type RowKey, type Rows, rowsInSight } from './rows/rows.ts';
import { findRow, useRowControl } from './rows/use-row-control.ts';
import { useScrollingControl } from './rows/use-scrolling-control.ts';

/** The props of `List`. */
export interface ListProps<Item> extends ItemProps, CaptionProps {
  items: Rows<Item>;
  /** Text, or components that stand side by side. Default: the item as a string. */
  renderItem?: (item: Item, index: number) => ReactNode;
  /** Default: the index. Give it if items come and go: rows then move rather than repaint, and the cursor keeps its item. */
  keyOf?: (item: Item, index: number) => RowKey;
  /** The key of the row to mark. When it changes, that row is scrolled into view. */
  value?: RowKey;
  /** @deprecated Use `value`. */
  selected?: RowKey;
  /** Given the key of the row that was tapped, or that the knob was pushed on. */
  onChange?: (key: RowKey) => unknown;
  /** The same, given the item. Without either, the rows are only read. */
  onSelect?: (item: Item, index: number) => unknown;
  /** Default: the theme's `controlHeight`. */
  rowHeight?: number;
  /** A line under each row. Default true. */
  dividers?: boolean;
  /** Stays above the rows, and is as wide as they are. */
  header?: ReactNode;
  /** Shown when there are no items. Default: the locale's `noData`. */
  empty?: ReactNode;
  font?: FontProp;
  background?: ColorProp;
  disabled?: boolean;
  autoFocus?: boolean;
  /** Gives `scrollTo` and the like. */
  ref?: Ref<Scroll>;
}

/** Rows of one height, of which only those in sight exist. It takes the free space unless it has a height. */
export function List<Item>(props: ListProps<Item>): ReactNode {
  return <ListAs kind="list" {...props} />;
}

/** A List with the role `kind`. */
export function ListAs<Item>(props: ListProps<Item> & { kind: 'list' | 'table' }): ReactNode {
  const { controlHeight } = useTheme();
  const {
    items,
    renderItem = String,
    keyOf,
    selected: alias,
    value: selectedKey = alias,
    onChange,
    onSelect,
    rowHeight = controlHeight,
    ...rest
  } = props;
  const { kind, dividers = true, header, empty, font, label, showLabel, disabled, autoFocus, ref, ...box } = rest;
  requireProp('items', items, ROWS);
  checkProp('rowHeight', rowHeight, COUNT);
  for (const [name, callback] of Object.entries({ renderItem, keyOf, onChange, onSelect }))
    checkProp(name, callback, FUNCTION);
  const count = items.length;
  const itemAt = (index: number): Item => items.at(index) as Item;
  const keyAt = (index: number): RowKey => keyOf?.(itemAt(index), index) ?? index;

  const scroll = useScroll({ contentLength: contentLengthOf(count, rowHeight), disabled });
  useImperativeHandle(ref, () => scroll);
  const lastSelected = useRef(0);
  const guess = keyOf ? lastSelected.current : Number(selectedKey);
  const selected = selectedKey === undefined ? undefined : findRow(selectedKey, guess, count, keyAt);
  const laidOut = scroll.viewport.height > 0;
  const shownKey = useRef<RowKey>(undefined);
  useLayoutEffect(() => {
    lastSelected.current = selected ?? 0;
    if (!laidOut || shownKey.current === selectedKey) return;
    shownKey.current = selected === undefined ? undefined : selectedKey;
    if (selected !== undefined) scroll.scrollIntoView(selected * rowHeight, rowHeight);
  });

  const choose = (index: number): unknown => {
    const [changed, chosen] = [onChange?.(keyAt(index)), onSelect?.(itemAt(index), index)];
    return changed && chosen ? Promise.all([changed, chosen]) : (changed ?? chosen);
  };
  const choosing = useRowControl({ count, rowHeight, scroll, selected, disabled, autoFocus, keyAt, choose });
  const scrolling = useScrollingControl(scroll, count, rowHeight, disabled);
  return (
    <Box
      role={kind}
      name={label}
      value={selectedKey}
      flexGrow={box.height === undefined ? 1 : 0}
      flexShrink={1}
      {...box}
    >
      {showLabel ? <Caption marginBottom={2}>{label}</Caption> : null}
      {header ? <Box paddingRight={scroll.max > 0 ? SCROLLBAR_GUTTER : 0}>{header}</Box> : null}
      <Box flex={1} minHeight={rowHeight} scroll={scroll} control={onChange || onSelect ? choosing.control : scrolling}>
        <TextStyle font={font}>
          {rowsInSight(scroll, count, rowHeight).map((index) => (
            <ListRow
              key={keyAt(index)}
              top={index * rowHeight}
              height={rowHeight}
              selected={index === selected}
              focused={index === choosing.cursor}
              pressed={index === choosing.pressed}
              disabled={Boolean(disabled)}
              divider={dividers}
            >
              {renderItem(itemAt(index), index)}
            </ListRow>
          ))}
          {count === 0 ? <NoData>{empty}</NoData> : null}
        </TextStyle>
      </Box>
    </Box>
  );
}
