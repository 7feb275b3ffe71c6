import {
  Overlay,
  Readout,
  ThemeProvider,
  useIdle,
  useNavigation,
  useNow,
  useObserved,
  usePlant,
  useStore,
} from 'blitkit/widgets';
import type { ReactNode } from 'react';
import { preferences } from '../oven/plant.ts';
import { average } from '../oven/tags.ts';
import type { OvenPages } from '../pages/pages.ts';
import { OvenState } from './header.tsx';

const MINUTE = 60_000;
const SIDES = ['flex-start', 'center', 'flex-end'] as const;

function Glance(): ReactNode {
  // It moves, so that no pixel is lit for long.
  const place = Math.floor(useNow(MINUTE) / MINUTE) + 1;
  return (
    <ThemeProvider
      theme="dark"
      background="#000000"
      padding={24}
      gap={4}
      alignItems={SIDES[place % 3]}
      justifyContent={SIDES[(place + Math.floor(place / 3)) % 3]}
    >
      <Readout tag={average} showLabel={false} font={{ size: 56 }} color="textMuted" />
      <OvenState color="textMuted" />
    </ThemeProvider>
  );
}

/** Covers the panel when it is left alone, but never while an alarm stands. */
export function ScreenSaver(): ReactNode {
  const { page, reset } = useNavigation<OvenPages>();
  const minutes = useStore(preferences, ({ screenSaver }) => screenSaver);
  // An unsaved recipe is kept for whoever comes back.
  const idle = useIdle(minutes * MINUTE, { onIdle: () => page === 'editor' || reset('overview') });
  const calm = useObserved(usePlant().alarms).list.every(({ state }) => state === 'shelved');
  return (
    <Overlay
      open={idle && calm}
      testId="screen saver"
      modal
      priority={25}
      width="100%"
      height="100%"
      background="#000000"
    >
      <Glance />
    </Overlay>
  );
}
