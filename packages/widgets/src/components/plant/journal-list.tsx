import { oneOf, requireProp, type ValueRule } from '@blitkit/core';
import type { JournalEntry } from '@blitkit/plant';
import { type ReactNode, useState } from 'react';
import { MISSING } from '../../locale/format-reading.ts';
import { useLocale } from '../../locale/locale.tsx';
import type { ItemProps } from '../../renderer/layout-props.ts';
import { useObserved, usePlant } from '../../tags/plant-context.ts';
import { List } from '../display/list.tsx';
import { Label } from '../layout/label.tsx';
import { Dialog } from '../overlay/dialog.tsx';
import { AlarmSymbol } from './parts/alarm-symbol.tsx';
import { useEventTime } from './parts/alarm-text.ts';
import { useEntryText } from './parts/entry-text.ts';
import { EventRow, useEventRowHeight } from './parts/event-row.tsx';

/** The props of `JournalList`. */
export interface JournalListProps extends ItemProps {
  /** What the alarms did (the default), or who changed what. */
  journal?: 'alarms' | 'changes';
  /** What tests find it by. */
  label?: string;
}

const JOURNAL: ValueRule = oneOf(['alarms', 'changes']);

function EntrySymbol({ entry: { event, priority } }: { entry: JournalEntry }): ReactNode {
  if (!priority) return null;
  const mark = event === 'shelved' ? 'shelved' : event === 'returned' || event === 'reset' ? 'gone' : 'present';
  const raised = event === 'raised';
  return <AlarmSymbol priority={priority} mark={mark} filled={raised} color={raised ? undefined : 'textMuted'} />;
}

/** One of the plant's journals, the newest entry first. A row opens its whole text. */
export function JournalList({ journal: name = 'alarms', ...list }: JournalListProps): ReactNode {
  requireProp('journal', name, JOURNAL);
  const journal = useObserved(usePlant().journals[name]);
  const { formatDateTime } = useLocale();
  const [textOf, timeOf] = [useEntryText(), useEventTime()];
  const [opened, setOpened] = useState<JournalEntry>();
  const text = opened && textOf(opened);
  // An entry may be missing after the disk has failed.
  const row = (entry: JournalEntry | undefined): ReactNode =>
    entry ? (
      <>
        <EntrySymbol entry={entry} />
        <EventRow time={timeOf(entry.time)} remarkColor={entry.failure && 'danger'} {...textOf(entry)} />
      </>
    ) : (
      MISSING
    );
  return (
    <>
      <List<JournalEntry | undefined>
        items={journal}
        keyOf={(entry, index) => entry?.id ?? index - journal.length}
        rowHeight={useEventRowHeight()}
        renderItem={row}
        onSelect={setOpened}
        {...list}
      />
      {opened && text && (
        <Dialog title={formatDateTime(opened.time)} onClose={() => setOpened(undefined)}>
          <Label>{text.title}</Label>
          {text.remark ? <Label color={opened.failure ? 'danger' : 'textMuted'}>{text.remark}</Label> : null}
          {opened.detail ? (
            <Label font="small" color="textMuted">
              {opened.detail}
            </Label>
          ) : null}
        </Dialog>
      )}
    </>
  );
}
