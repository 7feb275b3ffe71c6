import { type Font, textWidth } from '@blitkit/fonts';
import { type FC, memo } from 'react';
import { useControl } from '../../../input/use-control.ts';
import { ARROW_WIDTH, Arrow } from '../../icon/arrow.tsx';
import { Row } from '../../layout/box.tsx';
import { Label } from '../../layout/label.tsx';
import type { ColumnNeed } from './column-widths.ts';
import { CELL_GAP, type CellLayout } from './columns.ts';

interface HeadingProps extends CellLayout {
  readonly column: string;
  readonly title: string | undefined;
  readonly order: 'ascending' | 'descending' | undefined;
  /** Whether the title may take more than one line. */
  readonly wraps: boolean;
  readonly disabled: boolean | undefined;
  /** Absent unless the column can be sorted. */
  readonly onSort: ((column: string) => unknown) | undefined;
}

/** What a title needs, with or without an arrow beside it. */
export function measureTitle(title: string, arrow: boolean, font: Font): Pick<ColumnNeed, 'title' | 'titleWord'> {
  const beside = arrow ? CELL_GAP + ARROW_WIDTH : 0;
  const words = title.split(' ').map((word) => textWidth(font, word));
  return { title: textWidth(font, title) + beside, titleWord: Math.max(...words) + beside };
}

/** The title of one column. */
export const Heading: FC<HeadingProps> = memo(function Heading(props) {
  const { column, title, order, wraps, disabled, onSort, ...layout } = props;
  const control = useControl({ disabled, onPress: () => onSort?.(column) });
  const align = layout.justifyContent === 'center' ? 'center' : layout.justifyContent === 'flex-end' ? 'end' : 'start';
  return (
    <Row
      role="columnheader"
      gap={CELL_GAP}
      alignItems="center"
      {...layout}
      control={onSort && control}
      background={control.pressed ? 'controlPressed' : undefined}
    >
      <Label
        font="small"
        color={order ? 'text' : 'textMuted'}
        maxLines={wraps ? 3 : 1}
        align={wraps ? align : undefined}
      >
        {title}
      </Label>
      {order ? <Arrow up={order === 'ascending'} label={order} /> : null}
    </Row>
  );
});
