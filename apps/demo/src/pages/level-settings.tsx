import { Dialog, Label, NumberField, Toast, useLocale } from 'blitkit/widgets';
import { type ReactNode, useState } from 'react';
import { useTexts } from '../language/languages.ts';
import { DRY_LEVEL, type Settings, WELL_DEPTH } from '../plant/signals.ts';
import { useStation, useStationState } from '../station/station-context.tsx';

interface Change {
  readonly name: keyof Settings;
  readonly from: number;
  readonly to: number;
}

/** Each level keeps this far from its neighbours. */
const SPACING = 0.2;

const toCentimetre = (metres: number): number => Math.round(metres * 100) / 100;

/** The three levels. A new one reaches the controller only when the operator has confirmed it. */
export function LevelSettings(): ReactNode {
  const texts = useTexts();
  const station = useStation();
  const { formatNumber } = useLocale();
  const [settings, linkLost] = useStationState((state) => [state.report.settings, state.linkLost] as const);
  const [change, setChange] = useState<Change>();
  const [saved, setSaved] = useState(false);
  const metres = (value: number): string => `${formatNumber(value, 2)} m`;
  const field = (name: keyof Settings, below: number, above: number): ReactNode => (
    <NumberField
      label={texts[name]}
      value={settings[name]}
      min={toCentimetre(below + SPACING)}
      max={toCentimetre(above - SPACING)}
      decimals={2}
      unit="m"
      disabled={linkLost}
      onChange={(to) => setChange(to === settings[name] ? undefined : { name, from: settings[name], to })}
    />
  );
  const apply = async (confirmed: Change): Promise<void> => {
    if (!(await station.write(confirmed.name, confirmed.to))) throw new Error(texts.noAnswer);
    setChange((shown) => (shown === confirmed ? undefined : shown));
    setSaved(true);
  };
  return (
    <>
      {field('alarmLevel', settings.startLevel, WELL_DEPTH)}
      {field('startLevel', settings.stopLevel, settings.alarmLevel)}
      {field('stopLevel', DRY_LEVEL, settings.startLevel)}
      {change && (
        <Dialog
          title={texts.confirmTitle}
          confirmLabel={texts.apply}
          onClose={() => setChange(undefined)}
          onConfirm={() => apply(change)}
        >
          <Label color="textMuted">{texts[change.name]}</Label>
          <Label font="strong">{texts.change(metres(change.from), metres(change.to))}</Label>
        </Dialog>
      )}
      <Toast open={saved} inset={52} tone="ok" duration={2000} onClose={() => setSaved(false)}>
        {texts.saved}
      </Toast>
    </>
  );
}
