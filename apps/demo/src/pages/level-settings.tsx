import type { Tag } from 'blitkit/plant';
import { Dialog, Label, NumberField, Toast, useLocale, useObserved, useTag } from 'blitkit/widgets';
import { type ReactNode, useState } from 'react';
import { type Phrase, useTranslate } from '../language/languages.ts';
import { DRY_LEVEL, tags, WELL_DEPTH } from '../station/tags.ts';
import { Setting } from './setting.tsx';

interface Change {
  readonly tag: Tag<number>;
  readonly to: number;
}

/** Each level keeps this far from its neighbours. */
const SPACING = 0.2;

const toCentimetre = (metres: number): number => Math.round(metres * 100) / 100;

/** The three levels. A new one reaches the controller only when the operator has confirmed it. */
export function LevelSettings(): ReactNode {
  const t = useTranslate();
  const [alarm, start, stop] = [
    useObserved(tags.alarmLevel),
    useObserved(tags.startLevel),
    useObserved(tags.stopLevel),
  ];
  const [change, setChange] = useState<Change>();
  const [saved, setSaved] = useState(false);
  const field = (tag: Tag<number>, below = DRY_LEVEL, above = WELL_DEPTH): ReactNode => {
    const min = toCentimetre(below + SPACING);
    // Somebody else may have left the controller's levels in the wrong order.
    const max = Math.max(min, toCentimetre(above - SPACING));
    return (
      <Setting label={t(tag.label as Phrase)}>
        <NumberField
          tag={tag}
          min={min}
          max={max}
          onChange={(to) => setChange(to === tag.value ? undefined : { tag, to })}
        />
      </Setting>
    );
  };
  const apply = async (confirmed: Change): Promise<void> => {
    await confirmed.tag.write(confirmed.to);
    setChange((shown) => (shown === confirmed ? undefined : shown));
    setSaved(true);
  };
  return (
    <>
      {field(alarm, start.value)}
      {field(start, stop.value, alarm.value)}
      {field(stop, DRY_LEVEL, start.value)}
      {change && <Confirmation {...change} onConfirm={() => apply(change)} onClose={() => setChange(undefined)} />}
      <Toast open={saved} inset={52} tone="ok" duration={2000} onClose={() => setSaved(false)}>
        {t('Setting saved')}
      </Toast>
    </>
  );
}

function Confirmation({ tag, to, ...dialog }: Change & { onConfirm(): unknown; onClose(): void }): ReactNode {
  const t = useTranslate();
  const { formatNumber } = useLocale();
  const { label, text, unit, decimals, toDisplay } = useTag(tag);
  return (
    <Dialog title={t('Change this setting?')} confirmLabel={t('Apply')} {...dialog}>
      <Label color="textMuted">{label}</Label>
      <Label font="strong">
        {t('from {from} to {to}')
          .replace('{from}', `${text} ${unit}`)
          .replace('{to}', `${formatNumber(toDisplay(to), decimals)} ${unit}`)}
      </Label>
    </Dialog>
  );
}
