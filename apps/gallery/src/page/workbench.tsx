import { type ReactNode, useMemo, useState } from 'react';
import type { Entry, StoryGroup } from './catalogue/catalogue.ts';
import { argControls, editedArgs } from './details/arg-controls.ts';
import { Controls } from './details/controls.tsx';
import { PlayPanel } from './details/play-panel.tsx';
import { PropsPage } from './details/props-page.tsx';
import { Source } from './details/source.tsx';
import { TagsPanel } from './details/tags-panel.tsx';
import { Inspector } from './inspector/inspector.tsx';
import type { Highlight } from './preview/outlines.tsx';
import { Preview } from './preview/preview.tsx';
import { StoryHeader } from './preview/story-header.tsx';
import { Toolbar } from './preview/toolbar.tsx';
import { formatRoute, type Route } from './route.ts';
import { screenFor } from './running/settings.ts';
import { useFrameChoice } from './running/use-frame-choice.ts';
import { useSession } from './running/use-session.ts';
import { Tabs } from './ui/tabs.tsx';

interface WorkbenchProps {
  readonly group: StoryGroup;
  readonly entry: Entry;
  readonly route: Route;
  onChange(change: Partial<Route>): void;
}

/** One story: its panel, its controls and source, and the inspector. */
export function Workbench({ group, entry, route, onChange }: WorkbenchProps): ReactNode {
  const { story } = entry;
  const { settings, edits } = route;
  const controls = useMemo(() => argControls(story), [story]);
  const args = useMemo(() => editedArgs(controls, edits), [controls, edits]);
  const screen = screenFor(story, settings);
  const { session, state, restart } = useSession(story, screen, args, settings.theme);
  const choice = useFrameChoice(session, state.frames);
  // A change is made to the live story, so that is what must be in sight.
  const change = (changes: Partial<Route>): void => {
    if (changes.edits || changes.settings?.theme !== settings.theme) choice.goLive();
    onChange(changes);
  };
  const [highlight, setHighlight] = useState<Highlight>();
  const isStarting = session?.story !== story || (state.frames.length === 0 && state.fault === undefined);

  return (
    <>
      <main className="workbench" aria-busy={isStarting}>
        <StoryHeader
          group={group}
          entry={entry}
          link={formatRoute({ ...route, id: entry.id })}
          session={session}
          choice={choice}
          onRestart={restart}
        />
        <Toolbar story={story} screen={screen} settings={settings} onChange={(next) => change({ settings: next })} />
        <Preview session={session} state={state} zoom={settings.zoom} choice={choice} highlight={highlight} />
        <Tabs
          label="Story"
          preferred={story.play && 'Play'}
          className="details"
          tabs={{
            Controls: controls.length > 0 && (
              <Controls key={entry.id} controls={controls} edits={edits} onChange={(next) => change({ edits: next })} />
            ),
            Tags: state.simulation ? <TagsPanel run={state.simulation} onEdit={choice.goLive} /> : false,
            Play: <PlayPanel session={session} state={state} onRestart={restart} />,
            Props: group.file.doc ? <PropsPage doc={group.file.doc} /> : false,
            Source: <Source file={group.file} exportName={story.exportName} />,
          }}
        />
      </main>
      <Inspector choice={choice} story={story} onHighlight={setHighlight} />
    </>
  );
}
