import { Icon, Label, Overlay, Row, TextStyle, useControl, useTheme } from 'blitkit/widgets';
import type { ReactNode } from 'react';
import { HEADER_HEIGHT } from './header.tsx';
import { timeOfDay, useTexts } from './language/languages.ts';
import { type Alarm, SEVERITY, unacknowledged } from './station/alarms.ts';
import { useStation, useStationState } from './station/station-context.tsx';
import { useShape } from './use-shape.ts';

/** Covers the header while an alarm wants attention. It lies above dialogs, and all of it is one button. */
export function AlarmBanner(): ReactNode {
  const [alarm, ...others] = useStationState((state) => unacknowledged(state.alarms));
  if (!alarm) return null;
  return (
    <Overlay
      role="alert"
      placement="top"
      priority={30}
      width="100%"
      height={HEADER_HEIGHT}
      background={SEVERITY[alarm.kind]}
    >
      {/* Keyed, so that a press that began on one alarm cannot acknowledge the next. */}
      <Message key={alarm.id} alarm={alarm} waiting={others.length} />
    </Overlay>
  );
}

function Message({ alarm, waiting }: { alarm: Alarm; waiting: number }): ReactNode {
  const texts = useTexts();
  const { narrow } = useShape();
  const station = useStation();
  const { radius } = useTheme();
  const control = useControl({ onPress: () => station.acknowledge(alarm.id) });
  return (
    <Row
      role="button"
      name={texts.acknowledge}
      control={control}
      flex={1}
      paddingLeft={10}
      paddingRight={4}
      gap={8}
      alignItems="center"
    >
      <TextStyle color="onStatus" font="strong">
        <Icon hidden={narrow} name={SEVERITY[alarm.kind] === 'danger' ? 'alert-octagon' : 'alert'} />
        <Label wrap={false}>{texts[alarm.kind]}</Label>
        <Label font="small" flex={1} wrap={false}>
          {narrow ? '' : timeOfDay(alarm.time, true)}
          {waiting > 0 ? `  +${waiting}` : ''}
        </Label>
        <Label
          height={HEADER_HEIGHT - 8}
          paddingX={10}
          flexShrink={0}
          radius={radius}
          color="text"
          background={control.pressed ? 'controlPressed' : 'surface'}
        >
          {narrow ? 'OK' : texts.acknowledge}
        </Label>
      </TextStyle>
    </Row>
  );
}
