import { AlarmList, Column, JournalList, SegmentedControl } from 'blitkit/widgets';
import { type ReactNode, useState } from 'react';
import { useText } from '../language/languages.ts';

export function Alarms(): ReactNode {
  const text = useText();
  const [shown, setShown] = useState<'now' | 'alarms' | 'changes'>('now');
  const options = [
    { value: 'now', label: text('Now') },
    { value: 'alarms', label: text('Earlier') },
    { value: 'changes', label: text('Changes') },
  ] as const;
  return (
    <Column flex={1} gap={6}>
      <SegmentedControl label={text('Alarms')} showLabel={false} options={options} value={shown} onChange={setShown} />
      {shown === 'now' ? <AlarmList /> : <JournalList key={shown} journal={shown} />}
    </Column>
  );
}
