import { BlitkitError, checkProp, requireProp, type ValueRule } from '@blitkit/core';
import { type Font, wrapText } from '@blitkit/fonts';
import type { Tag } from '@blitkit/plant';
import { type ReactNode, useLayoutEffect, useMemo, useRef, useSyncExternalStore } from 'react';
import { useScroll } from '../../input/use-scroll.ts';
import { type Direction, directionMark, useDirection } from '../../locale/direction.ts';
import type { ItemProps } from '../../renderer/layout-props.ts';
import { SCROLLBAR_GUTTER } from '../../renderer/scrollbar.ts';
import { useSize } from '../../renderer/use-size.ts';
import { TAG } from '../../tags/tag-format.ts';
import { useTagFormats } from '../../tags/use-tag.ts';
import type { ColorProp, FontProp } from '../../theme/theme.ts';
import { useFaces, useFont, useTheme } from '../../theme/theme-context.tsx';
import { Box } from '../layout/box.tsx';
import { Label } from '../layout/label.tsx';
import { Caption, type CaptionProps } from './readings/caption.tsx';
import type { LogBuffer, LogEntry } from './rows/log-buffer.ts';
import { NoData } from './rows/no-data.tsx';
import { contentLengthOf, rowsInSight } from './rows/rows.ts';
import { useScrollingControl } from './rows/use-scrolling-control.ts';
import { useTagLog } from './rows/use-tag-log.ts';

/** The props of `Log`, which takes a `log` or a `tag`. */
export interface AnyLogProps extends ItemProps, CaptionProps {
  /** From `createLog`. */
  log?: LogBuffer;
  /** In place of `log`: a line for each value that it takes while the Log is mounted. */
  tag?: Tag;
  /** False shortens each message to one line. Default true. */
  wrap?: boolean;
  /** Default `small`. */
  font?: FontProp;
  /** Default `field`. */
  background?: ColorProp;
  /** Shown while there are no messages. Default: the locale's `noData`. */
  empty?: ReactNode;
  disabled?: boolean;
}

/** The props of a `Log` that shows what `createLog` returns. */
export interface LogProps extends AnyLogProps {
  log: LogBuffer;
}

interface Line {
  readonly key: string;
  readonly text: string;
  readonly color: ColorProp | undefined;
}

const BUFFER: ValueRule = {
  expected: 'what createLog returns',
  accepts: (log) => typeof Object(log).entries === 'function' && typeof Object(log).subscribe === 'function',
};
const PADDING = 4;

/** Breaks each message into lines once. */
function lineBreaker(
  font: Font,
  width: number,
  wrap: boolean,
  direction: Direction,
): (entry: LogEntry) => readonly Line[] {
  const known = new WeakMap<LogEntry, readonly Line[]>();
  return (entry) => {
    const { id, color } = entry;
    const mark = (index: number): string => (index > 0 ? directionMark(entry.text, direction) : '');
    const lines =
      known.get(entry) ??
      (wrap ? wrapText(entry.text, font, width).lines : [entry]).map(({ text }, index) => ({
        key: `${id}.${index}`,
        text: mark(index) + text,
        color,
      }));
    known.set(entry, lines);
    return lines;
  };
}

/** Messages, the newest last. It follows them, unless the operator has scrolled back to read. */
export function Log(props: AnyLogProps): ReactNode {
  const {
    log: given,
    tag,
    wrap = true,
    font: fontProp = 'small',
    empty,
    label: named,
    showLabel,
    disabled,
    ...box
  } = props;
  checkProp('tag', tag, TAG);
  if (tag && given) throw new BlitkitError('give a Log either log or tag');
  const log = (useTagLog(tag) ?? given) as LogBuffer;
  const label = useTagFormats([tag], [{ label: named }])[0]?.label ?? named;
  requireProp('log', log, BUFFER);
  const { radius } = useTheme();
  const face = useFaces().log;
  const font = useFont(fontProp);
  const rowHeight = font.height + face.lineGap;
  const entries = useSyncExternalStore(log.subscribe, log.entries);
  const [size, onLayout] = useSize();
  // Room is always left for the scrollbar, so that lines do not wrap again when it appears.
  const width = Math.max(0, (size?.width ?? 0) - SCROLLBAR_GUTTER - PADDING);
  // Whole lines, so that the top one is not cut while it follows.
  const height = Math.floor((size?.height ?? 0) / rowHeight) * rowHeight;
  const direction = useDirection();
  const linesOf = useMemo(() => lineBreaker(font, width, wrap, direction), [font, width, wrap, direction]);
  const lines = useMemo(() => (width > 0 ? entries.flatMap(linesOf) : []), [entries, linesOf, width]);
  const scroll = useScroll({ contentLength: contentLengthOf(lines.length, rowHeight), disabled });
  const control = useScrollingControl(scroll, lines.length, rowHeight, disabled);

  const before = useRef({ lines, offset: 0, max: 0 });
  useLayoutEffect(() => {
    const was = before.current;
    let { offset } = scroll;
    if (was.lines !== lines || was.max !== scroll.max) {
      const top = Math.floor(was.offset / rowHeight);
      const dropped = top - lines.findIndex(({ key }) => key === was.lines[top]?.key);
      offset = was.offset >= was.max ? scroll.max : Math.max(0, was.offset - dropped * rowHeight);
      scroll.scrollTo(offset);
    }
    before.current = { lines, offset, max: scroll.max };
  });

  return (
    <Box
      role="log"
      name={label}
      background="field"
      borderColor={face.borderColor}
      radius={radius}
      padding={PADDING}
      flexGrow={box.height === undefined ? 1 : 0}
      flexShrink={1}
      {...box}
    >
      {showLabel ? <Caption marginX={PADDING}>{label}</Caption> : null}
      <Box flex={1} minHeight={rowHeight} onLayout={onLayout}>
        <Box position="absolute" left={0} right={0} height={height} scroll={scroll} control={control}>
          {rowsInSight(scroll, lines.length, rowHeight).map((index) => (
            <Label
              key={lines[index].key}
              position="absolute"
              start={PADDING}
              top={index * rowHeight}
              width={width}
              height={rowHeight}
              font={font}
              color={lines[index].color}
              wrap={false}
            >
              {lines[index].text}
            </Label>
          ))}
          {entries.length === 0 ? <NoData>{empty}</NoData> : null}
        </Box>
      </Box>
    </Box>
  );
}
