import { clamp } from '@blitkit/core';
import { caretAt, type Font, graphemes, indexAt, layoutParagraph, textWidth } from '@blitkit/fonts';
import { type ReactNode, useState } from 'react';
import type { Direction } from '../../../locale/direction.ts';
import type { ItemProps } from '../../../renderer/layout-props.ts';
import { useSize } from '../../../renderer/use-size.ts';
import { useFont, useTheme } from '../../../theme/theme-context.tsx';
import { Box, Row } from '../../layout/box.tsx';
import { Label } from '../../layout/label.tsx';
import { useCaretControl } from './use-caret-control.ts';
import type { Entry, EntryProps } from './use-entry.ts';

const CARET = 2;
const CARET_ROOM = CARET + 1;

const dotOf = (font: Font): string => (font.has(0x2022) ? '•' : '*');

export function mask(text: string, font: Font): string {
  return dotOf(font).repeat(graphemes(text).length);
}

/** The graphemes that fit. They hold the caret, and begin where they did before if that wastes no room. */
function inSight(
  all: readonly string[],
  caret: number,
  before: number,
  fits: (text: string) => boolean,
): [number, number] {
  const holds = (start: number, end: number): boolean => fits(all.slice(start, end).join(''));
  // One beyond the caret stays in sight on each side, so that a tap there leads on.
  const wanted = Math.max(0, Math.min(before, caret - 1));
  let end = Math.min(all.length, caret + 1);
  let start = end;
  while (start > wanted && holds(start - 1, end)) start--;
  while (end < all.length && holds(start, end + 1)) end++;
  while (start > 0 && holds(start - 1, end)) start--;
  return [start, end];
}

/** How many of some graphemes lie before an index into their text. */
function countBefore(all: readonly string[], index: number): number {
  let count = 0;
  for (let passed = 0; passed < index && count < all.length; count++) passed += all[count].length;
  return count;
}

interface EntryLineProps extends Pick<EntryProps, 'unit' | 'masked'>, Pick<ItemProps, 'width' | 'height'> {
  entry: Entry;
  direction: Direction;
  align: 'left' | 'right';
  /** An ellipsis stands for what is out of sight, so that the rest does not read as another number. */
  numeric?: boolean;
}

/** The text of an edit so far, and its caret. */
export function EntryLine(props: EntryLineProps): ReactNode {
  const { entry, unit, masked, numeric, direction, align, width, height } = props;
  const { spacing, radius } = useTheme();
  const font = useFont('title');
  const [size, onLayout] = useSize();
  const [first, setFirst] = useState(0);
  const { text, selected, refusal } = entry;
  const all = graphemes(text);
  const drawn = all.map((each) => (masked ? dotOf(font) : each.normalize()));
  const caret = countBefore(all, entry.caret);
  const room = (size?.width ?? 0) - CARET_ROOM;
  const small = useFont('small');
  const dots = small.has(0x2026) ? '…' : '...';
  const dotsWidth = numeric && size && textWidth(font, drawn.join('')) > room ? textWidth(small, dots) : 0;
  const reserved = dotsWidth * (caret < all.length - 1 ? 2 : 1);
  const [start, end] = inSight(drawn, caret, first, (part) => textWidth(font, part) <= room - reserved);
  const ellipsis = (hidden: number): ReactNode =>
    dotsWidth > 0 && hidden > 0 ? (
      <Label font={small} flexShrink={0}>
        {dots}
      </Label>
    ) : null;
  if (size && start !== first) setFirst(start);
  const shown = drawn.slice(start, end);
  const paragraph = layoutParagraph(shown.join(''), font, { direction });
  // The caret has room beyond the end of the text, and elsewhere stands astride two letters.
  const endsLeft = paragraph.lines[0].direction === 'rtl';
  const inset = endsLeft ? CARET_ROOM : 0;
  const { x } = caretAt(paragraph, drawn.slice(start, caret).join('').length);
  const atEnd = x === (endsLeft ? 0 : paragraph.width);
  const caretLeft = atEnd ? (endsLeft ? 0 : x + 1) : clamp(inset + x - 1, 0, paragraph.width + 1);

  const moveTo = (count: number): void => entry.moveTo(all.slice(0, Math.max(0, count)).join('').length);
  const textLeft = inset + (align === 'right' ? room - paragraph.width - (end < all.length ? dotsWidth : 0) : 0);
  const control = useCaretControl(
    (touched) => moveTo(start + countBefore(shown, indexAt(paragraph, touched - textLeft))),
    (steps) => moveTo(caret + steps),
  );
  return (
    <Row
      testId="entry"
      direction={direction}
      width={width}
      height={height}
      paddingX={spacing}
      gap={4}
      alignItems="center"
      radius={radius}
      background="field"
      borderColor={control.focused ? 'editing' : refusal ? 'danger' : 'outline'}
    >
      <Row
        name="Caret"
        value={caret}
        flex={1}
        alignSelf="stretch"
        alignItems="center"
        justifyContent={(align === 'right') === (direction === 'ltr') ? 'flex-end' : 'flex-start'}
        onLayout={onLayout}
        control={control}
      >
        {ellipsis(start)}
        <Box paddingLeft={inset} paddingRight={CARET_ROOM - inset}>
          <Label
            font={font}
            height={font.height}
            wrap={false}
            {...(selected && { background: 'accent', color: 'onAccent' })}
          >
            {paragraph.text}
          </Label>
          <Box
            testId="caret"
            position="absolute"
            left={caretLeft}
            top={1}
            width={CARET}
            height={font.height - 2}
            background={selected && !control.focused ? undefined : control.focused ? 'editing' : 'accent'}
          />
        </Box>
        {ellipsis(all.length - end)}
      </Row>
      {unit ? <Label color="textMuted">{unit}</Label> : null}
    </Row>
  );
}
