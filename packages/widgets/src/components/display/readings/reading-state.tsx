import type { ReactNode } from 'react';
import { useLocale } from '../../../locale/locale.tsx';
import { Arrow } from '../../icon/arrow.tsx';
import { Label } from '../../layout/label.tsx';
import { isLow } from './limits.ts';
import type { Reading } from './use-reading.ts';

/** Says that a reading is stale or past a limit, so that colour is not the only sign. */
export function ReadingState({ reading: { stale, reached, tone } }: { reading: Reading }): ReactNode {
  const { words } = useLocale();
  if (stale)
    return (
      <Label font="small" color="warning" wrap={false} flexShrink={0}>
        {words.stale}
      </Label>
    );
  return reached ? <Arrow up={!isLow(reached)} color={tone} label={reached} /> : null;
}
