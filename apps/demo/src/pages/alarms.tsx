import { AlarmList, Button, Column, Icon, JournalList, Row, SegmentedControl } from 'blitkit/widgets';
import { type ReactNode, useState } from 'react';
import { useTranslate } from '../language/languages.ts';
import { useShape } from '../use-shape.ts';
import { GAP } from './card.tsx';

/** The alarms of the moment, and behind them the journals. */
export function Alarms(): ReactNode {
  const t = useTranslate();
  const { narrow } = useShape();
  const [journal, setJournal] = useState<'alarms' | 'changes'>();
  const button = (name: string, icon: string, next: typeof journal): ReactNode => (
    <Button name={name} marginEnd="auto" onPress={() => setJournal(next)}>
      <Icon name={icon} />
      {!narrow && name}
    </Button>
  );
  const journals = [
    { value: 'alarms', label: t('Alarms') },
    { value: 'changes', label: t('Changes') },
  ] as const;
  return (
    <Column flex={1} paddingX={GAP} paddingBottom={GAP} gap={GAP}>
      {journal ? (
        <>
          <JournalList key={journal} journal={journal} />
          <Row gap={GAP}>
            {button(t('Back'), 'arrow-left', undefined)}
            <SegmentedControl
              label={t('Journal')}
              showLabel={false}
              options={journals}
              value={journal}
              onChange={setJournal}
            />
          </Row>
        </>
      ) : (
        <AlarmList actions={button(t('Journal'), 'history', 'alarms')} />
      )}
    </Column>
  );
}
