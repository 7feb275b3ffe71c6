import { type ReactNode, useMemo, useState } from 'react';
import type { Chapter, Entry } from './catalogue/catalogue.ts';
import { argControls, editedArgs } from './details/arg-controls.ts';
import { Controls } from './details/controls.tsx';
import { Source } from './details/source.tsx';
import { Inspector } from './inspector/inspector.tsx';
import { useFrameChoice } from './inspector/use-frame-choice.ts';
import { formatRoute, type Route } from './route.ts';
import { screenFor } from './running/settings.ts';
import { useSession } from './running/use-session.ts';
import type { Highlight } from './stage/outlines.tsx';
import { Stage } from './stage/stage.tsx';
import { StoryHeader } from './stage/story-header.tsx';
import { Toolbar } from './stage/toolbar.tsx';
import { Tabs } from './ui/tabs.tsx';

interface WorkbenchProps {
  readonly chapter: Chapter;
  readonly entry: Entry;
  readonly route: Route;
  onChange(change: Partial<Route>): void;
}

/** One story: its panel, its controls and source, and the inspector. */
export function Workbench({ chapter, entry, route, onChange }: WorkbenchProps): ReactNode {
  const { story } = entry;
  const { settings, edits } = route;
  const controls = useMemo(() => argControls(story), [story]);
  const args = useMemo(() => editedArgs(controls, edits), [controls, edits]);
  const screen = screenFor(story, settings);
  const { session, state, restart } = useSession(story, screen, args, settings.theme);
  const choice = useFrameChoice(session, state.frames);
  const [highlight, setHighlight] = useState<Highlight>();
  const isStarting = session?.story !== story || (state.frames.length === 0 && state.fault === undefined);

  return (
    <>
      <main className="workbench" aria-busy={isStarting}>
        <StoryHeader
          chapter={chapter}
          entry={entry}
          link={formatRoute({ ...route, id: entry.id })}
          session={session}
          frame={choice.frame}
          onRestart={restart}
        />
        <Toolbar story={story} screen={screen} settings={settings} onChange={(next) => onChange({ settings: next })} />
        <Stage session={session} state={state} zoom={settings.zoom} choice={choice} highlight={highlight} />
        <Tabs
          label="Story"
          className="details"
          tabs={{
            Controls: controls.length > 0 && (
              <Controls
                key={entry.id}
                controls={controls}
                edits={edits}
                onChange={(next) => onChange({ edits: next })}
              />
            ),
            Source: <Source file={chapter.file} exportName={story.exportName} />,
          }}
        />
      </main>
      <Inspector choice={choice} story={story} onHighlight={setHighlight} />
    </>
  );
}
