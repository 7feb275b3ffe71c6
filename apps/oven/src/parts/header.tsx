import {
  Icon,
  Label,
  LogInButton,
  Row,
  Spacer,
  useLocale,
  useNow,
  useObserved,
  usePlant,
  useTag,
} from 'blitkit/widgets';
import type { ReactNode } from 'react';
import { useText } from '../language/languages.ts';
import { STATE, tags } from '../oven/tags.ts';
import { useShape } from './use-shape.ts';

export const HEADER_HEIGHT = 38;

const ICONS: Readonly<Record<number, string>> = {
  [STATE.ready]: 'power-standby',
  [STATE.heating]: 'thermometer-chevron-up',
  [STATE.curing]: 'timer-sand',
  [STATE.cooling]: 'thermometer-chevron-down',
  [STATE.finished]: 'check-circle',
  [STATE.stopped]: 'stop-circle',
};

/** What the oven is doing, or that this is not known. */
export function OvenState({ color }: { color?: string }): ReactNode {
  const text = useText();
  const { value, quality, text: name } = useTag(tags.state);
  const known = quality === 'good' && value !== undefined;
  const ink = !known || value === STATE.stopped ? 'warning' : color;
  return (
    <Row role="status" alignItems="center" gap={6} flexShrink={1}>
      <Icon name={known ? ICONS[value] : 'lan-disconnect'} color={ink} />
      <Label font="strong" color={ink} wrap={false}>
        {known ? name : text('No link')}
      </Label>
    </Row>
  );
}

function Clock(): ReactNode {
  useNow(1000);
  const time = useLocale().formatTime(usePlant().now(), { hour: '2-digit', minute: '2-digit' });
  return (
    <Label color="textMuted" wrap={false}>
      {time}
    </Label>
  );
}

export function Header(): ReactNode {
  const { role } = useObserved(usePlant().access);
  const { words } = useLocale();
  const text = useText();
  const wide = useShape() === 'wide';
  return (
    <Row height={HEADER_HEIGHT} alignItems="center" gap={10} paddingStart={10} paddingEnd={3} background="surface">
      <OvenState />
      <Spacer />
      {wide && <Clock />}
      <LogInButton height={HEADER_HEIGHT - 6} paddingX={8} font="body">
        <Icon name={role ? 'account' : 'lock'} size={16} />
        {role ? text(role.name === 'engineer' ? 'Engineer' : 'Operator') : words.logIn}
      </LogInButton>
    </Row>
  );
}
