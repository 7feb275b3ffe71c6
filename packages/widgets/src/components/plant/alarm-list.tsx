import { checkProp, FUNCTION, POSITIVE, type ValueRule } from '@blitkit/core';
import type { Alarm } from '@blitkit/plant';
import { type ReactNode, useState } from 'react';
import { useLocale } from '../../locale/locale.tsx';
import type { ItemProps } from '../../renderer/layout-props.ts';
import { useObserved, usePlant } from '../../tags/plant-context.ts';
import { useTheme } from '../../theme/theme-context.tsx';
import { Button } from '../button/button.tsx';
import { List } from '../display/list.tsx';
import { Column, Row } from '../layout/box.tsx';
import { AlarmDetails } from './parts/alarm-details.tsx';
import { AlarmSymbol, PRIORITY_COLORS } from './parts/alarm-symbol.tsx';
import { isWaiting, stateText, subjectOf, symbolOf, useAlarmMessage, useEventTime } from './parts/alarm-text.ts';
import { EventRow, useEventRowHeight } from './parts/event-row.tsx';
import { useRoleGate } from './parts/log-in-steps.tsx';

/** The props of `AlarmList`. */
export interface AlarmListProps extends ItemProps {
  /** What tests find it by. */
  label?: string;
  /** Which alarms it lists. Default: all that are not normal. */
  filter?: (alarm: Alarm) => boolean;
  /** The times that shelving offers, in milliseconds. Default: 15 minutes, 1 hour and 8 hours. */
  shelveFor?: readonly number[];
  /** Default true. */
  showAcknowledgeAll?: boolean;
  /** Your own buttons, in the row below the list. */
  actions?: ReactNode;
}

const SHELVE_FOR = [900_000, 3_600_000, 28_800_000];
const DURATIONS: ValueRule = {
  expected: 'an array of milliseconds',
  accepts: (durations) => Array.isArray(durations) && durations.every(POSITIVE.accepts),
};

/** The plant's alarms, the most urgent first. A row opens its details, to acknowledge, shelve or reset it. */
export function AlarmList(props: AlarmListProps): ReactNode {
  const { label, filter, shelveFor = SHELVE_FOR, showAcknowledgeAll = true, actions, ...item } = props;
  checkProp('filter', filter, FUNCTION);
  checkProp('shelveFor', shelveFor, DURATIONS);
  const { words } = useLocale();
  const { spacing } = useTheme();
  const plant = usePlant();
  const alarms = useObserved(plant.alarms);
  const [messageOf, timeOf] = [useAlarmMessage(), useEventTime()];
  const { withRole, logIn } = useRoleGate();
  const [openName, setOpenName] = useState<string>();
  const listed = filter ? alarms.list.filter(filter) : alarms.list;
  const waiting = listed.filter(isWaiting);
  const opened = alarms.list.find(({ name }) => name === openName);
  if (openName !== undefined && !opened) setOpenName(undefined);
  const acknowledgeAll = (): void => {
    for (const alarm of waiting) alarms.acknowledge(alarm);
  };
  return (
    <Column flexGrow={item.height === undefined ? 1 : 0} flexShrink={1} gap={spacing * 0.75} {...item}>
      <List
        label={label}
        items={listed}
        keyOf={({ name }) => name}
        rowHeight={useEventRowHeight()}
        empty={plant.isOpen ? words.noAlarms : words.notCurrent}
        onSelect={({ name }) => setOpenName(name)}
        renderItem={(alarm) => (
          <>
            <AlarmSymbol {...symbolOf(alarm)} />
            <EventRow
              title={messageOf(alarm.name, alarm.message)}
              strong={isWaiting(alarm)}
              time={timeOf(alarm.time)}
              remark={stateText(alarm, words)}
              remarkColor={isWaiting(alarm) ? PRIORITY_COLORS[alarm.priority] : undefined}
            />
          </>
        )}
      />
      {showAcknowledgeAll || actions ? (
        <Row justifyContent="flex-end" flexWrap="wrap" gap={spacing * 0.75}>
          {actions}
          {showAcknowledgeAll && (
            <Button
              tone="primary"
              disabled={waiting.length === 0}
              subject={waiting.map(subjectOf).sort().join()}
              onPress={() => withRole(alarms.requires.acknowledge, acknowledgeAll)}
            >
              {words.acknowledgeAll}
            </Button>
          )}
        </Row>
      ) : null}
      {opened && <AlarmDetails alarm={opened} shelveFor={shelveFor} onClose={() => setOpenName(undefined)} />}
      {logIn}
    </Column>
  );
}
