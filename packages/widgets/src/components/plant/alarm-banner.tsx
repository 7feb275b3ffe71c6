import { COUNT, checkProp, FUNCTION, oneOf, type ValueRule } from '@blitkit/core';
import { textWidth } from '@blitkit/fonts';
import type { Alarm } from '@blitkit/plant';
import type { ReactNode } from 'react';
import { useControl } from '../../input/use-control.ts';
import { useLocale } from '../../locale/locale.tsx';
import type { ItemProps } from '../../renderer/layout-props.ts';
import { useSize } from '../../renderer/use-size.ts';
import { useDisplay } from '../../runtime/runtime.ts';
import { useObserved, usePlant } from '../../tags/plant-context.ts';
import { TextStyle, useFont, useTheme } from '../../theme/theme-context.tsx';
import { Button } from '../button/button.tsx';
import { Sign } from '../button/sign.tsx';
import { Box, Row } from '../layout/box.tsx';
import { Label } from '../layout/label.tsx';
import { Overlay } from '../overlay/overlay.tsx';
import { AlarmSymbol, PRIORITY_COLORS } from './parts/alarm-symbol.tsx';
import { isWaiting, subjectOf, symbolOf, useAlarmMessage, useEventTime } from './parts/alarm-text.ts';
import { useRoleGate } from './parts/log-in-steps.tsx';

/** The props of `AlarmBanner`. */
export interface AlarmBannerProps extends ItemProps {
  /**
   * At the `top` (the default) or `bottom` it lies over the screen and any dialog, while an alarm waits to be
   * acknowledged. `inline` keeps its place in the layout, and shows acknowledged alarms too.
   */
  placement?: 'top' | 'bottom' | 'inline';
  /** Default: the theme's `controlHeight`. */
  height?: number;
  /** Adds a button that stops the horn. */
  showSilence?: boolean;
  /** The message was pressed, such as to open the list. */
  onPress?: (alarm: Alarm) => unknown;
}

interface MessageProps extends Pick<AlarmBannerProps, 'onPress'> {
  alarm: Alarm;
  others: number;
  narrow: boolean;
}

const PLACEMENT: ValueRule = oneOf(['top', 'bottom', 'inline']);
/** Above dialogs and toasts. */
const PRIORITY = 30;
const NARROW = 400;

function Message({ alarm, others, narrow, onPress }: MessageProps): ReactNode {
  const { spacing } = useTheme();
  const message = useAlarmMessage()(alarm.name, alarm.message);
  const time = useEventTime()(alarm.time);
  const [strong, small] = [useFont('strong'), useFont('small')];
  const [size, onLayout] = useSize();
  const control = useControl({ subject: subjectOf(alarm), onPress: () => onPress?.(alarm) });
  const spare = (size?.width ?? Infinity) - textWidth(strong, message);
  const colors = isWaiting(alarm) && { color: 'onStatus', markColor: PRIORITY_COLORS[alarm.priority] };
  return (
    <Row flex={1} alignSelf="stretch" alignItems="center" gap={spacing} {...(onPress && { role: 'button', control })}>
      <AlarmSymbol {...symbolOf(alarm)} {...colors} />
      <Row flex={1} alignItems="center" gap={spacing} onLayout={onLayout}>
        <Label font={spare < 0 ? small : strong} maxLines={2} flexShrink={1}>
          {message}
        </Label>
        {!narrow && spare >= textWidth(small, time) + spacing && (
          <Label font={small} wrap={false}>
            {time}
          </Label>
        )}
      </Row>
      {others > 0 && <Label font={strong} flexShrink={0} wrap={false}>{`+${others}`}</Label>}
    </Row>
  );
}

/** The most urgent alarm, with a button that acknowledges the occurrence that is shown. */
export function AlarmBanner(props: AlarmBannerProps): ReactNode {
  const { controlHeight, spacing } = useTheme();
  const { placement = 'top', height = controlHeight, showSilence, onPress, ...item } = props;
  checkProp('placement', placement, PLACEMENT);
  checkProp('height', height, COUNT);
  checkProp('onPress', onPress, FUNCTION);
  const { words } = useLocale();
  const plant = usePlant();
  const alarms = useObserved(plant.alarms);
  const { withRole, logIn } = useRoleGate();
  const narrow = useDisplay().width < NARROW;
  const inline = placement === 'inline';
  const shown = alarms.list.filter((each) => (inline ? each.state !== 'shelved' : isWaiting(each)));
  const alarm = shown.at(0);
  const waiting = alarm !== undefined && isWaiting(alarm);
  const button = { height: height - 6, paddingX: spacing, flexShrink: 0 };
  const content = alarm ? (
    <>
      <TextStyle color={waiting ? 'onStatus' : undefined}>
        <Message alarm={alarm} others={shown.length - 1} narrow={narrow} onPress={onPress} />
      </TextStyle>
      {showSilence && waiting && (
        <Button name={words.silence} disabled={!alarms.horn} onPress={() => alarms.silence()} {...button}>
          <Sign name="mute" />
        </Button>
      )}
      {waiting && (
        <Button
          name={words.acknowledge}
          subject={subjectOf(alarm)}
          onPress={() => withRole(alarms.requires.acknowledge, () => alarms.acknowledge(alarm))}
          {...button}
        >
          {narrow ? <Sign name="check" /> : words.acknowledge}
        </Button>
      )}
    </>
  ) : (
    <Label color="textMuted">{plant.isOpen ? words.noAlarms : words.notCurrent}</Label>
  );
  const strip = {
    role: waiting ? 'alert' : 'status',
    height,
    flexDirection: 'row',
    alignItems: 'center',
    gap: spacing / 2,
    paddingStart: spacing,
    paddingEnd: 3,
    background: waiting ? PRIORITY_COLORS[alarm.priority] : 'surface',
    ...item,
  } as const;
  return (
    <>
      {inline ? (
        <Box {...strip}>{content}</Box>
      ) : (
        <Overlay open={waiting} placement={placement} priority={PRIORITY} width="100%" {...strip}>
          {content}
        </Overlay>
      )}
      {logIn}
    </>
  );
}
