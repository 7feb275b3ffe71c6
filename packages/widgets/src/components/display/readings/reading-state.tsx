import { type Font, textWidth } from '@blitkit/fonts';
import type { ReactNode } from 'react';
import { useLocale } from '../../../locale/locale.tsx';
import { ARROW_WIDTH, Arrow } from '../../icon/arrow.tsx';
import { HOURGLASS } from '../../icon/hourglass.ts';
import { Icon } from '../../icon/icon.tsx';
import { Label } from '../../layout/label.tsx';
import { isLow, type LimitName, toneOf } from './limits.ts';

export interface ReadingStateProps {
  readonly stale: boolean;
  readonly reached: LimitName | undefined;
  /** There is no room for the word `stale`, so an hourglass stands for it. */
  readonly compact?: boolean;
}

/** The width of a `ReadingState`, given the small font and the locale's word. */
export function stateWidth({ stale, reached, compact }: ReadingStateProps, font: Font, word: string): number {
  if (stale) return compact ? HOURGLASS.width : textWidth(font, word);
  return reached ? ARROW_WIDTH : 0;
}

/** Says that a reading is stale or past a limit, so that colour is not the only sign. */
export function ReadingState({ stale, reached, compact }: ReadingStateProps): ReactNode {
  const { words } = useLocale();
  if (!stale) return reached ? <Arrow up={!isLow(reached)} color={toneOf(reached)} label={reached} /> : null;
  return compact ? (
    <Icon mask={HOURGLASS} color="warning" label={words.stale} />
  ) : (
    <Label font="small" color="warning" wrap={false} flexShrink={0}>
      {words.stale}
    </Label>
  );
}
