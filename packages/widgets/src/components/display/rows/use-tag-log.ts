import type { Tag } from '@blitkit/plant';
import { use, useLayoutEffect, useMemo } from 'react';
import { useLocale } from '../../../locale/locale.tsx';
import { useLatest } from '../../../runtime/use-latest.ts';
import { PlantContext } from '../../../tags/plant-context.ts';
import { formatOf } from '../../../tags/tag-format.ts';
import { textOf } from '../../../tags/use-tag.ts';
import { createLog, type LogBuffer } from './log-buffer.ts';

/** A line for each value that a tag takes from now on, and one when it stops being current. */
export function useTagLog(tag: Tag | undefined): LogBuffer | undefined {
  const latest = useLatest({ locale: useLocale(), settings: use(PlantContext) });
  const log = useMemo(() => tag && createLog(), [tag]);
  // Not by rendering, which may skip a value that lasts less than a frame.
  useLayoutEffect(() => {
    if (!tag || !log) return;
    let last: unknown = null;
    const note = (): void => {
      const value = tag.quality === 'good' ? tag.value : undefined;
      if (value === last) return;
      last = value;
      const { locale, settings } = latest.current;
      const format = formatOf(tag, {}, settings);
      const text = textOf(typeof value === 'number' ? format.toDisplay(value) : value, format, locale);
      if (value === undefined) log.add(locale.words.notCurrent, 'warning');
      else if (text) log.add(format.unit ? `${text} ${format.unit}` : text);
    };
    note();
    return tag.subscribe(note);
  }, [tag, log, latest]);
  return log;
}
