import { Icon, Label, Lamp, Row } from 'blitkit/widgets';
import type { ReactNode } from 'react';
import { timeOfDay, useTexts } from './language/languages.ts';
import { useStationState } from './station/station-context.tsx';
import { useShape } from './use-shape.ts';

export const HEADER_HEIGHT = 34;

/** The station's name, the state of the link, and the time. */
export function Header(): ReactNode {
  const texts = useTexts();
  const { narrow } = useShape();
  const [time, linkLost] = useStationState((state) => [timeOfDay(state.time), state.linkLost] as const);
  return (
    <Row height={HEADER_HEIGHT} paddingX={10} gap={8} alignItems="center" background="surface">
      <Icon name="water-pump" color="info" />
      <Label font="strong" flex={1} wrap={false}>
        {narrow ? texts.place : texts.station}
      </Label>
      <Lamp
        on
        size={8}
        font="small"
        color={linkLost ? 'danger' : 'ok'}
        label={narrow ? undefined : texts[linkLost ? 'offline' : 'online']}
      />
      <Label font="strong" marginLeft={6}>
        {time}
      </Label>
    </Row>
  );
}
