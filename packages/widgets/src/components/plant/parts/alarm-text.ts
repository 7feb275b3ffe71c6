import type { Alarm } from '@blitkit/plant';
import { use } from 'react';
import { useLocale } from '../../../locale/locale.tsx';
import type { Words } from '../../../locale/words.ts';
import { PlantContext, usePlant } from '../../../tags/plant-context.ts';
import type { AlarmSymbolProps } from './alarm-symbol.tsx';

const PANEL = 'panel.';

export const isWaiting = ({ state }: Alarm): boolean => state === 'unacknowledged' || state === 'returned';

/** What a control acts on, so that a press which began on one occurrence cannot reach the next. */
export const subjectOf = ({ name, occurrence }: Alarm): string => `${name} ${occurrence}`;

export function symbolOf(alarm: Alarm): AlarmSymbolProps {
  const { priority, state, latched } = alarm;
  if (state === 'shelved') return { priority, mark: 'shelved', filled: false, color: 'textMuted' };
  return { priority, mark: latched || state === 'returned' ? 'gone' : 'present', filled: isWaiting(alarm) };
}

export function stateText({ state, latched }: Alarm, words: Readonly<Required<Words>>): string {
  if (state === 'shelved') return words.alarmShelved;
  if (state === 'acknowledged') return latched ? words.alarmLatched : words.alarmActive;
  return state === 'unacknowledged' ? words.alarmNew : words.alarmReturned;
}

/** Gives the function that puts an alarm's message into the operator's language. The panel's own are the locale's words. */
export function useAlarmMessage(): (name: string, message: string) => string {
  const [{ words }, { translate }] = [useLocale(), use(PlantContext)];
  return (name, message) =>
    name.startsWith(PANEL) ? (words[name.slice(PANEL.length) as keyof Words] ?? message) : translate(message);
}

/** Gives the function that writes a time: with seconds if it is today's, and otherwise with its date. */
export function useEventTime(): (time: number | undefined) => string {
  const [locale, plant] = [useLocale(), usePlant()];
  return (time) => {
    if (time === undefined) return '';
    const [day, today] = [locale.formatDate(time), locale.formatDate(plant.now())];
    return day === today ? locale.formatTime(time) : `${day} ${locale.formatTime(time, { timeStyle: 'short' })}`;
  };
}
