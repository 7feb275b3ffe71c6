import { textWidth } from '@blitkit/fonts';
import type { ReactNode } from 'react';
import { Icon } from '../../icon/icon.tsx';
import { maskOf } from '../../icon/mask-art.ts';
import { Label } from '../../layout/label.tsx';
import { PlotNote } from '../plot/plot-note.tsx';
import type { PlotArea } from '../plot/use-plot-area.ts';

interface PausedNoteProps {
  readonly area: PlotArea;
  readonly column: number | undefined;
  /** The time of the values in the legend, where the axis does not tell it. */
  readonly when: string | undefined;
  /** A sparkline has the sign alone. */
  readonly bare: boolean;
}

const PAUSE = maskOf(Array(8).fill('###..###').join(' '));
/** The note's border, padding and margin. */
const AROUND = 12;

/** Says that a Trend is not showing the present. */
export function PausedNote({ area, column, when, bare }: PausedNoteProps): ReactNode {
  const { paused } = area.locale.words;
  const fits = (text: string): boolean => !bare && textWidth(area.font, text) + AROUND <= area.plot.width;
  return (
    <PlotNote area={area} column={column}>
      <Icon mask={PAUSE} color="text" label={fits(paused) ? undefined : paused} marginY={1} />
      {[paused, when].map((text, index) =>
        text && fits(text) ? (
          <Label key={index} font="small" color="text" wrap={false}>
            {text}
          </Label>
        ) : null,
      )}
    </PlotNote>
  );
}
