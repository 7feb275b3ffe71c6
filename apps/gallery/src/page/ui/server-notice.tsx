import { type ReactNode, useEffect, useState } from 'react';
import { Icon } from './icon.tsx';

interface HotContext {
  on(event: string, listener: () => void): void;
  off(event: string, listener: () => void): void;
}

const DISCONNECT = 'vite:ws:disconnect';

/** Says so when the server has gone. Vite loads the page again once it is back. A static site has no server to lose. */
export function ServerNotice(): ReactNode {
  const [isGone, setGone] = useState(false);
  useEffect(() => {
    const hot = (import.meta as { hot?: HotContext }).hot;
    const listener = (): void => setGone(true);
    hot?.on(DISCONNECT, listener);
    return () => hot?.off(DISCONNECT, listener);
  }, []);
  if (!isGone) return null;
  return (
    <div className="notices server-notice" role="status">
      <Icon name="warning" /> The server has stopped. Saved changes will not show until it runs again.
    </div>
  );
}
