import { type KeyboardEvent, type ReactNode, useEffect, useEffectEvent, useId, useRef, useState } from 'react';

interface RowListProps<Row> {
  readonly label: string;
  readonly role: 'listbox' | 'tree';
  readonly rows: readonly Row[];
  /** In a tree, a row's level and whether it is open. */
  attributes?(row: Row): { 'aria-level': number; 'aria-expanded'?: boolean };
  children(row: Row): ReactNode;
  /** The pointer or the keys have come to a row, or left the list. */
  onPoint(row: Row | undefined): void;
  onToggle?(row: Row, open?: boolean): void;
}

/** As in the style sheet. */
const ROW_HEIGHT = 24;
const SPARE_ROWS = 10;

/** A scrolling list that is one tab stop. Only the rows in sight are in the page, so it may have thousands. */
export function RowList<Row>({
  label,
  role,
  rows,
  attributes,
  children,
  onPoint,
  onToggle,
}: RowListProps<Row>): ReactNode {
  const id = useId();
  const [pointed, setPointed] = useState<number>();
  const [top, setTop] = useState(0);
  // Rows that the keys scroll under a resting pointer must not take the choice from the keys.
  const byKeys = useRef(false);
  const row = pointed === undefined ? undefined : rows[pointed];

  const tell = useEffectEvent(onPoint);
  useEffect(() => {
    if (row === undefined) return undefined;
    tell(row);
    return () => tell(undefined);
  }, [row]);

  const onKeyDown = (event: KeyboardEvent<HTMLElement>): void => {
    const at = pointed ?? -1;
    const { key, currentTarget: element } = event;
    const target = { ArrowDown: at + 1, ArrowUp: at - 1, PageDown: at + 10, PageUp: at - 10, Home: 0, End: Infinity }[
      key
    ];
    if (target !== undefined) {
      const index = Math.max(0, Math.min(rows.length - 1, target));
      const lowest = (index + 1) * ROW_HEIGHT - element.clientHeight;
      element.scrollTop = Math.min(index * ROW_HEIGHT, Math.max(element.scrollTop, lowest));
      byKeys.current = true;
      setPointed(index);
    } else if (key === 'Escape') setPointed(undefined);
    else if (row !== undefined && ['ArrowLeft', 'ArrowRight', 'Enter'].includes(key))
      onToggle?.(row, key === 'Enter' ? undefined : key === 'ArrowRight');
    else return;
    event.preventDefault();
  };

  const first = Math.max(0, Math.min(Math.floor(top / ROW_HEIGHT), rows.length) - SPARE_ROWS);
  const count = Math.ceil(innerHeight / ROW_HEIGHT) + 2 * SPARE_ROWS;
  const container = {
    role,
    'aria-label': label,
    'aria-activedescendant': row === undefined ? undefined : `${id}-${pointed}`,
    tabIndex: 0,
    onKeyDown,
    onBlur: () => setPointed(undefined),
    onPointerLeave: ({ pointerType }: { pointerType: string }) => pointerType !== 'touch' && setPointed(undefined),
  };
  return (
    <div className="rows" onScroll={(event) => setTop(event.currentTarget.scrollTop)} {...container}>
      <div role="presentation" style={{ height: rows.length * ROW_HEIGHT, paddingTop: first * ROW_HEIGHT }}>
        {rows.slice(first, first + count).map((each, offset) => {
          const index = first + offset;
          const item = {
            id: `${id}-${index}`,
            role: role === 'tree' ? 'treeitem' : 'option',
            'aria-selected': index === pointed,
            onPointerEnter: () => byKeys.current || setPointed(index),
            onPointerMove: () => {
              byKeys.current = false;
              setPointed(index);
            },
            onPointerDown: () => setPointed(index),
            onClick: () => onToggle?.(each),
            ...attributes?.(each),
          };
          return (
            <div key={index} className="row" {...item}>
              {children(each)}
            </div>
          );
        })}
      </div>
    </div>
  );
}
