import type { ReactNode } from 'react';
import { Row } from '../../layout/box.tsx';
import type { PlotArea } from './use-plot-area.ts';

interface PlotNoteProps {
  readonly area: PlotArea;
  /** The cursor's column, which it keeps clear of. */
  readonly column: number | undefined;
  readonly children: ReactNode;
}

const MARGIN = 2;

/** A few words in a top corner of a plot. */
export function PlotNote({ area: { plot, size }, column, children }: PlotNoteProps): ReactNode {
  const atRight = column !== undefined && column < plot.width / 2;
  return (
    <Row
      role="note"
      position="absolute"
      top={plot.y + MARGIN}
      left={atRight ? undefined : plot.x + MARGIN}
      right={atRight ? size.width - plot.x - plot.width + MARGIN : undefined}
      maxWidth={Math.max(0, plot.width - 2 * MARGIN)}
      flexWrap="wrap"
      alignItems="center"
      columnGap={5}
      paddingX={3}
      paddingY={1}
      background="overlay"
      borderColor="outline"
    >
      {children}
    </Row>
  );
}
