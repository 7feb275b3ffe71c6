import type { ReactNode } from 'react';
import type { Entry, StoryGroup } from '../catalogue/catalogue.ts';
import type { Session } from '../running/session.tsx';
import type { FrameChoice } from '../running/use-frame-choice.ts';
import { CopyButton } from '../ui/copy-button.tsx';
import { Icon } from '../ui/icon.tsx';
import { savePicture, saveTrace } from './save.ts';

interface StoryHeaderProps {
  readonly group: StoryGroup;
  readonly entry: Entry;
  readonly link: string;
  readonly session: Session | undefined;
  readonly choice: FrameChoice;
  onRestart(): void;
}

export function StoryHeader({ group, entry, link, session, choice, onRestart }: StoryHeaderProps): ReactNode {
  const { frame, isLive } = choice;
  const cutShort = session?.recorder.full;
  return (
    <header className="story-header">
      <h1>
        <span>{group.name} / </span>
        {entry.story.name}
      </h1>
      <button
        type="button"
        className="button"
        aria-label="Restart"
        title="Restart the story"
        onClick={() => onRestart()}
      >
        <Icon name="restart" />
      </button>
      <CopyButton
        label="Copy a link"
        title="Copy a link to this story as it is set up"
        icon="link"
        text={new URL(link, location.href).href}
      />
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
            : 'Save the SPI traffic from start-up to the frame that is shown'
        }
        disabled={!frame}
        onClick={() => session && saveTrace(`${entry.id}.spi`, session.traceUntil(isLive ? undefined : frame))}
      >
        <Icon name={cutShort ? 'warning' : 'save'} /> Trace
      </button>
    </header>
  );
}
