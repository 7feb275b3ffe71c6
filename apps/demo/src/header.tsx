import { Icon, Label, Lamp, Row, useInterval, useLocale, useTag } from 'blitkit/widgets';
import { type ReactNode, useState } from 'react';
import { useTranslate } from './language/languages.ts';
import { plant } from './station/plant.ts';
import { tags } from './station/tags.ts';
import { useShape } from './use-shape.ts';

export const HEADER_HEIGHT = 34;

const thisMinute = (): number => Math.floor(plant.now() / 60_000) * 60_000;

/** The station's name, the state of the link, and the time. */
export function Header(): ReactNode {
  const t = useTranslate();
  const { narrow } = useShape();
  // Any tag tells of the link, and a setting seldom changes.
  const online = useTag(tags.startLevel).quality === 'good';
  const [time, setTime] = useState(thisMinute);
  useInterval(() => setTime(thisMinute()), 1000);
  return (
    <Row height={HEADER_HEIGHT} paddingX={10} gap={8} alignItems="center" background="surface">
      <Icon name="water-pump" color="info" />
      <Label font="strong" flex={1} wrap={false}>
        {narrow ? 'Mill Lane' : t('Mill Lane pump station')}
      </Label>
      <Lamp
        value={online || null}
        size={10}
        font="small"
        label={t(online ? 'Online' : 'No link')}
        showLabel={!narrow}
      />
      <Label font="strong" marginLeft={6}>
        {useLocale().formatTime(time, { timeStyle: 'short' })}
      </Label>
    </Row>
  );
}
