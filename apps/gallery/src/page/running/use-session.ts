import type { ScreenOptions } from '@blitkit/scene';
import type { Story } from '@blitkit/widgets';
import { useEffect, useEffectEvent, useState } from 'react';
import { type LiveOptions, Session, type SessionState } from './session.tsx';

interface Running {
  readonly session: Session | undefined;
  readonly state: SessionState;
  restart(): void;
}

const NOT_STARTED: SessionState = { frames: [], notices: [] };

/** Runs a story. Another story or screen starts it afresh; other args or another theme keep its state. */
export function useSession(
  story: Story,
  { panel, format, rotation }: ScreenOptions,
  args: LiveOptions['args'],
  theme: LiveOptions['theme'],
): Running {
  const [session, setSession] = useState<Session>();
  const [state, setState] = useState(NOT_STARTED);
  const [starts, setStarts] = useState(0);
  const restart = (): void => setStarts((count) => count + 1);
  const latestOptions = useEffectEvent((): LiveOptions => ({ args, theme }));

  useEffect(() => {
    const started = new Session(story, { panel, format, rotation }, latestOptions(), setState);
    setSession(started);
    // The old display keeps the panel's size until the new one has started.
    setState(({ display }) => ({ ...NOT_STARTED, display }));
    return () => started.close();
  }, [story, panel, format, rotation, starts]);

  const show = useEffectEvent((live: LiveOptions): void =>
    session?.failedToStart ? restart() : session?.setOptions(live),
  );
  useEffect(() => show({ args, theme }), [args, theme]);
  return { session, state, restart };
}
