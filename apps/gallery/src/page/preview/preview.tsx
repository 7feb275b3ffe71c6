import type { Size } from '@blitkit/core';
import { type ReactNode, useCallback, useState } from 'react';
import type { Session, SessionState } from '../running/session.tsx';
import type { FrameChoice } from '../running/use-frame-choice.ts';
import { Fault } from '../ui/fault.tsx';
import { Icon } from '../ui/icon.tsx';
import { type Highlight, Outlines } from './outlines.tsx';
import { Panel } from './panel.tsx';

interface PreviewProps {
  readonly session: Session | undefined;
  readonly state: SessionState;
  readonly zoom: string | undefined;
  readonly choice: FrameChoice;
  readonly highlight: Highlight | undefined;
}

/** The bezel and a margin, on both sides. */
const SURROUND = 48;

/** Whole device pixels to each of the panel's, to keep it sharp, unless it must shrink. */
function scaleToFit(screen: Size, room: Size): number {
  const most = Math.min((room.width - SURROUND) / screen.width, (room.height - SURROUND) / screen.height);
  const sharp = Math.floor(most * devicePixelRatio) / devicePixelRatio;
  return sharp >= 1 ? sharp : Math.max(0.25, Math.min(1, most));
}

export function Preview({ session, state, zoom, choice, highlight }: PreviewProps): ReactNode {
  const { display, fault, notices } = state;
  const [room, setRoom] = useState<Size>();
  const measure = useCallback((element: HTMLDivElement) => {
    const observer = new ResizeObserver(() => setRoom({ width: element.offsetWidth, height: element.offsetHeight }));
    observer.observe(element);
    return () => observer.disconnect();
  }, []);
  const scale = zoom ? Number(zoom) : display && room ? scaleToFit(display, room) : 1;
  const still = choice.isLive ? undefined : choice.frame;

  return (
    <div className="preview">
      <div ref={measure} className="room">
        {session && display && (
          <div className="bezel" data-held={still !== undefined} hidden={fault !== undefined && !still}>
            <Panel
              session={session}
              display={display}
              scale={scale}
              still={still?.picture}
              onInputWhileStill={choice.goLive}
            >
              {highlight && highlight.areas.length > 0 && <Outlines highlight={highlight} size={display} />}
            </Panel>
          </div>
        )}
        {fault !== undefined && !still && <Fault title="The story threw an error" message={fault} />}
      </div>
      {notices.length > 0 && (
        <div className="notices" role="status">
          <Icon name="warning" />
          <ul>
            {notices.map((notice) => (
              <li key={notice}>{notice}</li>
            ))}
          </ul>
          <button type="button" className="button" onClick={() => session?.dismissNotices()}>
            Dismiss
          </button>
        </div>
      )}
      <p id="panel-hint" className="hint">
        {highlight?.cause ? (
          <>
            Caused by <b className="cause">{highlight.cause}</b>
          </>
        ) : still ? (
          <>Showing frame {still.number}. The story runs on; touch the panel to return to it.</>
        ) : (
          <>
            Click to touch · wheel or <kbd>←</kbd> <kbd>→</kbd> turns the encoder · <kbd>Enter</kbd> pushes it
          </>
        )}
      </p>
    </div>
  );
}
