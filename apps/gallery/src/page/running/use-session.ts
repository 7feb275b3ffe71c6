import type { ScreenOptions } from '@blitkit/scene';
import type { Story } from '@blitkit/widgets';
import { useEffect, useEffectEvent, useState } from 'react';
import { type LiveOptions, Session, type SessionMode, type SessionState } from './session.tsx';

interface Running {
  readonly session: Session | undefined;
  readonly state: SessionState;
  restart(mode?: SessionMode): void;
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
  const [restarted, setRestarted] = useState<{ story: Story; mode: SessionMode }>();
  if (restarted && restarted.story !== story) setRestarted(undefined);
  const restart = (mode: SessionMode = 'play'): void => setRestarted({ story, mode });
  const latestOptions = useEffectEvent((): LiveOptions => ({ args, theme }));

  useEffect(() => {
    const started = new Session(
      story,
      { panel, format, rotation },
      latestOptions(),
      restarted?.mode ?? 'play',
      setState,
    );
    setSession(started);
    // The old display keeps the panel's size until the new one has started.
    setState(({ display }) => ({ ...NOT_STARTED, display }));
    return () => started.close();
  }, [story, panel, format, rotation, restarted]);

  const show = useEffectEvent((live: LiveOptions): void =>
    session?.failedToStart ? restart() : session?.setOptions(live),
  );
  useEffect(() => show({ args, theme }), [args, theme]);
  return { session, state, restart };
}
