import { COUNT, checkProp, FUNCTION, requireProp } from '@blitkit/core';
import type { Tag } from '@blitkit/plant';
import { type ReactNode, type Ref, useImperativeHandle, useLayoutEffect, useRef } from 'react';
import { type Scroll, useScroll } from '../../input/use-scroll.ts';
import type { ItemProps } from '../../renderer/layout-props.ts';
import { SCROLLBAR_GUTTER } from '../../renderer/scrollbar.ts';
import { useDisplay } from '../../runtime/runtime.ts';
import { useObserved } from '../../tags/plant-context.ts';
import { TAG } from '../../tags/tag-format.ts';
import type { ColorProp, FontProp } from '../../theme/theme.ts';
import { TextStyle, useTheme } from '../../theme/theme-context.tsx';
import { Box } from '../layout/box.tsx';
import { Caption, type CaptionProps } from './readings/caption.tsx';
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
  /** Marks the row whose key is this tag's value, while it is good. Choosing a row does not write it. */
  tag?: Tag<number> | Tag<string>;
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

/** What the rows of a List have to fit. */
export interface ListView {
  /** 0 until it has been laid out. */
  readonly width: number;
  /** The rows from the first in sight, as many as would fill the screen, whatever the header's height. */
  nearRows(): number[];
}

/** A List's header and rows, and the gap between the parts of a row. */
export interface ListContent<Item> extends Pick<ListProps<Item>, 'header'> {
  renderItem(item: Item, index: number): ReactNode;
  readonly gap?: number;
  /** A few rows beyond each end then exist too, so that the encoder can go on to them. */
  readonly hasControls?: boolean;
}

interface ListAsProps<Item> extends Omit<ListProps<Item>, 'renderItem' | 'header'> {
  kind: 'list' | 'table';
  contentFor(view: ListView): ListContent<Item>;
}

/** Rows of one height, of which only those in sight exist. It takes the free space unless it has a height. */
export function List<Item>({ renderItem = String, header, ...list }: ListProps<Item>): ReactNode {
  checkProp('renderItem', renderItem, FUNCTION);
  return <ListAs kind="list" {...list} contentFor={() => ({ renderItem, header })} />;
}

/** A List with the role `kind`. */
export function ListAs<Item>(props: ListAsProps<Item>): ReactNode {
  const { controlHeight } = useTheme();
  const {
    items,
    contentFor,
    keyOf,
    selected: alias,
    value = alias,
    tag,
    onChange,
    onSelect,
    rowHeight = controlHeight,
    ...rest
  } = props;
  const { kind, dividers = true, empty, font, label, showLabel, disabled, autoFocus, ref, ...box } = rest;
  requireProp('items', items, ROWS);
  checkProp('rowHeight', rowHeight, COUNT);
  checkProp('keyOf', keyOf, FUNCTION);
  checkProp('onChange', onChange, FUNCTION);
  checkProp('onSelect', onSelect, FUNCTION);
  checkProp('tag', tag, TAG);
  const live = useObserved(tag);
  const selectedKey = value ?? (live?.quality === 'good' ? (live.value as RowKey) : undefined);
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
  const screen = useDisplay();
  const { header, renderItem, gap, hasControls } = contentFor({
    width: scroll.viewport.width,
    nearRows: () => rowsInSight({ offset: scroll.offset, viewport: screen }, count, rowHeight),
  });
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
      {header ? <Box paddingEnd={scroll.max > 0 ? SCROLLBAR_GUTTER : 0}>{header}</Box> : null}
      <Box flex={1} minHeight={rowHeight} scroll={scroll} control={onChange || onSelect ? choosing.control : scrolling}>
        <TextStyle font={font}>
          {rowsInSight(scroll, count, rowHeight, hasControls ? 2 : 0).map((index) => (
            <ListRow
              key={keyAt(index)}
              top={index * rowHeight}
              height={rowHeight}
              selected={index === selected}
              focused={index === choosing.cursor}
              pressed={index === choosing.pressed}
              disabled={Boolean(disabled)}
              divider={dividers}
              gap={gap}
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
