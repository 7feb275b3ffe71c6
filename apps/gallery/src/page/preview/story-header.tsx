import { type ReactNode, useEffect, useState } from 'react';
import type { Entry, StoryGroup } from '../catalogue/catalogue.ts';
import type { FrameRecord } from '../running/history.ts';
import type { Session } from '../running/session.tsx';
import { Icon } from '../ui/icon.tsx';
import { savePicture, saveTrace } from './save.ts';

interface StoryHeaderProps {
  readonly group: StoryGroup;
  readonly entry: Entry;
  readonly link: string;
  readonly session: Session | undefined;
  readonly frame: FrameRecord | undefined;
  onRestart(): void;
}

const CONFIRMATION_TIME = 1500;

function CopyLink({ link }: { link: string }): ReactNode {
  const [copied, setCopied] = useState(false);
  useEffect(() => {
    const timer = copied ? setTimeout(() => setCopied(false), CONFIRMATION_TIME) : undefined;
    return () => clearTimeout(timer);
  }, [copied]);
  const copy = async (): Promise<void> => {
    const { href } = new URL(link, location.href);
    try {
      await navigator.clipboard.writeText(href);
      setCopied(true);
    } catch {
      // A page that comes from another machine by plain HTTP has no clipboard.
      prompt('The link to this story:', href);
    }
  };
  return (
    <button
      type="button"
      className="button"
      aria-label="Copy a link"
      title="Copy a link to this story as it is set up"
      onClick={copy}
    >
      <Icon name={copied ? 'tick' : 'link'} />
    </button>
  );
}

export function StoryHeader({ group, entry, link, session, frame, onRestart }: StoryHeaderProps): ReactNode {
  const cutShort = session?.recorder.full;
  return (
    <header className="story-header">
      <h1>
        <span>{group.name} / </span>
        {entry.story.name}
      </h1>
      <button type="button" className="button" aria-label="Restart" title="Restart the story" onClick={onRestart}>
        <Icon name="restart" />
      </button>
      <CopyLink link={link} />
      <button
        type="button"
        className="button"
        aria-label="Save a PNG"
        title="Save the frame that is shown"
        disabled={!frame}
        onClick={() => frame && savePicture(`${entry.id}-${frame.number}.png`, frame.picture)}
      >
        <Icon name="save" /> PNG
      </button>
      <button
        type="button"
        className="button"
        aria-label="Save a trace"
        title={
          cutShort
            ? 'The trace is full, and lacks the latest frames. Restart for a new one.'
            : 'Save the SPI traffic since start-up'
        }
        disabled={!frame}
        onClick={() => session && saveTrace(`${entry.id}.spi`, session.recorder.text)}
      >
        <Icon name={cutShort ? 'warning' : 'save'} /> Trace
      </button>
    </header>
  );
}
