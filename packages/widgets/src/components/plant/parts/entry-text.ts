import type { JournalEntry, JournalEvent, TagValue } from '@blitkit/plant';
import { use } from 'react';
import { MISSING } from '../../../locale/format-reading.ts';
import { useLocale } from '../../../locale/locale.tsx';
import { fillIn, type Words } from '../../../locale/words.ts';
import { PlantContext, usePlant } from '../../../tags/plant-context.ts';
import { formatOf } from '../../../tags/tag-format.ts';
import { textOf } from '../../../tags/use-tag.ts';
import { useAlarmMessage } from './alarm-text.ts';

const EVENT_WORDS: Readonly<Record<Exclude<JournalEvent, 'written' | 'stored'>, keyof Words>> = {
  raised: 'alarmRaised',
  returned: 'alarmReturned',
  acknowledged: 'alarmAcknowledged',
  shelved: 'alarmShelved',
  unshelved: 'alarmUnshelved',
  reset: 'alarmWasReset',
  loggedIn: 'loggedIn',
  loggedOut: 'loggedOut',
  wrongPin: 'wrongPin',
  pinChanged: 'pinChanged',
  started: 'panelStarted',
};

/** Gives the function that puts a journal's entry into the operator's language and units. */
export function useEntryText(): (entry: JournalEntry) => { title: string; remark: string } {
  const [locale, plant, settings] = [useLocale(), usePlant(), use(PlantContext)];
  const messageOf = useAlarmMessage();
  const [{ words }, { translate }] = [locale, settings];

  const changeOf = ({ event, name, unit, from, to }: JournalEntry): string => {
    // A tag that has since changed its unit would convert the old values wrongly.
    const tag = Object.values(plant.tags).find(
      (each) => event === 'written' && each.name === name && each.unit === unit,
    );
    const format = tag && formatOf(tag, {}, settings);
    const text = (value: TagValue | undefined): string => {
      if (typeof value !== 'number') return textOf(value, format ?? {}, locale) || MISSING;
      return format ? textOf(format.toDisplay(value), format, locale) : locale.formatNumber(value);
    };
    const shownUnit = format ? format.unit : unit;
    return fillIn(words.changedFromTo, { from: text(from), to: shownUnit ? `${text(to)} ${shownUnit}` : text(to) });
  };

  return (entry) => {
    const { event, name, label, path, by, priority, failure } = entry;
    const who = by && translate(plant.access.roles.find((role) => role.name === by)?.label ?? by);
    const joined = (...parts: (string | undefined)[]): string => parts.filter(Boolean).join(', ');
    if (event === 'written' || event === 'stored') {
      const place = path?.split('.').map(translate).join(' / ');
      const title = `${translate(label)}${place ? ` / ${place}` : ''}: ${changeOf(entry)}`;
      return { title, remark: joined(failure && words[failure], who) };
    }
    const happened = words[EVENT_WORDS[event]];
    if (priority) return { title: messageOf(name, label), remark: joined(happened, who) };
    if (event === 'started') return { title: happened, remark: '' };
    return { title: `${happened}: ${translate(label)}`, remark: by === name ? '' : joined(who) };
  };
}
