import type { Alarm, AlarmRoles, Tag } from '@blitkit/plant';
import { type ReactNode, useState } from 'react';
import { useLocale } from '../../../locale/locale.tsx';
import { fillIn } from '../../../locale/words.ts';
import { usePlant } from '../../../tags/plant-context.ts';
import { useTag } from '../../../tags/use-tag.ts';
import { useTheme } from '../../../theme/theme-context.tsx';
import { Button, type ButtonProps } from '../../button/button.tsx';
import { Row } from '../../layout/box.tsx';
import { Label } from '../../layout/label.tsx';
import { Dialog } from '../../overlay/dialog.tsx';
import { AlarmSymbol } from './alarm-symbol.tsx';
import { isWaiting, stateText, subjectOf, symbolOf, useAlarmMessage, useEventTime } from './alarm-text.ts';
import { useRoleGate } from './log-in-steps.tsx';

interface AlarmDetailsProps {
  alarm: Alarm;
  shelveFor: readonly number[];
  onClose(): void;
}

const [MINUTE, HOUR] = [60_000, 3_600_000];

function durationText(duration: number, language: string): string {
  const [unit, length] = duration % HOUR === 0 ? ['hour', HOUR] : ['minute', MINUTE];
  const options = { style: 'unit', unit, numberingSystem: 'latn' } as const;
  return new Intl.NumberFormat(language, options).format(duration / length);
}

function TagLine({ tag }: { tag: Tag }): ReactNode {
  const { label, text, unit, stale, value } = useTag(tag);
  const { words } = useLocale();
  const reading = unit && value !== undefined ? `${text} ${unit}` : text;
  return <Label color="textMuted">{`${label}: ${reading}${stale ? ` (${words.stale})` : ''}`}</Label>;
}

/** All about one alarm, with what can be done to it. */
export function AlarmDetails({ alarm, shelveFor, onClose }: AlarmDetailsProps): ReactNode {
  const { words, tag: language } = useLocale();
  const { spacing } = useTheme();
  const { alarms } = usePlant();
  const [messageOf, timeOf] = [useAlarmMessage(), useEventTime()];
  const { withRole, logIn } = useRoleGate();
  const [shelving, setShelving] = useState(false);
  const { name, message, state, latched, maxShelve, shelvedUntil, tag, detail } = alarm;
  const durations = [...new Set(shelveFor.map((duration) => Math.min(duration, maxShelve)))].filter(Boolean);
  const action = (text: string, kind: keyof AlarmRoles, act: () => unknown, tone?: ButtonProps['tone']): ReactNode => (
    <Button
      key={text}
      tone={tone}
      paddingX={spacing * 1.25}
      subject={subjectOf(alarm)}
      onPress={() => withRole(alarms.requires[kind], () => act() && onClose())}
    >
      {text}
    </Button>
  );
  const choices = shelving
    ? durations.map((each) => action(durationText(each, language), 'shelve', () => alarms.shelve(alarm, each)))
    : [
        state === 'shelved'
          ? action(words.unshelve, 'shelve', () => alarms.unshelve(alarm))
          : durations.length > 0 && action(words.shelve, 'shelve', () => setShelving(true)),
        isWaiting(alarm) && action(words.acknowledge, 'acknowledge', () => alarms.acknowledge(alarm), 'primary'),
        latched && state === 'acknowledged' && action(words.resetAlarm, 'reset', () => alarms.reset(alarm), 'primary'),
      ];
  const close = (
    <Button key="close" paddingX={spacing * 1.25} onPress={onClose}>
      {words.close}
    </Button>
  );
  const standing =
    shelvedUntil === undefined
      ? `${stateText(alarm, words)}  ${timeOf(alarm.time)}`
      : fillIn(words.shelvedUntil, { time: timeOf(shelvedUntil) });
  return (
    <>
      <Dialog title={messageOf(name, message)} width={360} onClose={onClose} actions={[close, ...choices]}>
        <Row gap={spacing} alignItems="center">
          <AlarmSymbol {...symbolOf(alarm)} />
          <Label flex={1}>{standing}</Label>
        </Row>
        {tag && <TagLine tag={tag} />}
        {detail && (
          <Label font="small" color="textMuted">
            {detail}
          </Label>
        )}
      </Dialog>
      {logIn}
    </>
  );
}
