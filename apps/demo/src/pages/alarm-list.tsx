import { Button, type ColorProp, Column, Icon, Label, Row, Table, type TableColumn } from 'blitkit/widgets';
import type { ReactNode } from 'react';
import { timeOfDay, useTexts } from '../language/languages.ts';
import { type Alarm, SEVERITY } from '../station/alarms.ts';
import { useStation, useStationState } from '../station/station-context.tsx';
import { useShape } from '../use-shape.ts';
import { GAP } from './card.tsx';

const isOver = ({ active, acknowledged }: Alarm): boolean => acknowledged && !active;
const colorOf = (alarm: Alarm): ColorProp => (isOver(alarm) ? 'textMuted' : SEVERITY[alarm.kind]);

function AlarmIcon({ alarm }: { alarm: Alarm }): ReactNode {
  const shape = SEVERITY[alarm.kind] === 'danger' ? 'alert-octagon' : 'alert';
  return <Icon name={alarm.acknowledged ? `${shape}-outline` : shape} color={colorOf(alarm)} />;
}

export function AlarmList(): ReactNode {
  const texts = useTexts();
  const { narrow } = useShape();
  const station = useStation();
  const alarms = useStationState((state) => state.alarms);
  const waiting = alarms.some(({ acknowledged }) => !acknowledged);
  const columns: TableColumn<Alarm>[] = [
    { key: 'severity', width: 20, render: (alarm) => <AlarmIcon alarm={alarm} /> },
    { key: 'time', width: 78, render: ({ time }) => <Label color="textMuted">{timeOfDay(time, true)}</Label> },
    {
      key: 'message',
      render: (alarm) => <Label color={isOver(alarm) ? 'textMuted' : 'text'}>{texts[alarm.kind]}</Label>,
    },
    {
      key: 'state',
      width: narrow ? 52 : 80,
      align: 'right',
      render: (alarm) => (
        <Label font={alarm.acknowledged ? 'small' : 'strong'} color={colorOf(alarm)}>
          {alarm.acknowledged ? texts[alarm.active ? 'active' : 'cleared'] : texts.new}
        </Label>
      ),
    },
  ];
  return (
    <Column flex={1} paddingX={GAP} paddingBottom={GAP} gap={GAP}>
      <Table
        columns={columns.filter(({ key }) => !narrow || key !== 'time')}
        items={alarms}
        keyOf={({ id }) => id}
        rowHeight={36}
        onSelect={({ id }) => station.acknowledge(id)}
      />
      <Row alignItems="center" justifyContent="flex-end" gap={GAP} paddingLeft={8}>
        <Label hidden={narrow} flex={1} font="small" color="textMuted">
          {waiting ? texts.tapToAcknowledge : texts.allAcknowledged}
        </Label>
        <Button tone="primary" disabled={!waiting} onPress={() => station.acknowledge()}>
          <Icon name="check-all" />
          {texts.acknowledgeAll}
        </Button>
      </Row>
    </Column>
  );
}
