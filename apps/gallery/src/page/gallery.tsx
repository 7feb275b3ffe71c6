import { type ReactNode, useEffect } from 'react';
import { lookUp, type StoryGroup } from './catalogue/catalogue.ts';
import { Sidebar } from './catalogue/sidebar.tsx';
import { Source } from './details/source.tsx';
import { formatRoute, useRoute } from './route.ts';
import { Fault } from './ui/fault.tsx';
import { FaultBoundary } from './ui/fault-boundary.tsx';
import { ServerNotice } from './ui/server-notice.tsx';
import { Workbench } from './workbench.tsx';

function NoStory({ group, isEmpty }: { group: StoryGroup | undefined; isEmpty: boolean }): ReactNode {
  if (group?.isLoading)
    return (
      <main className="no-story">
        <div className="empty">
          <h1>{group.file.path} is still loading</h1>
          If this lasts, a top-level await in it, or in a file that it imports, may never end.
        </div>
      </main>
    );
  if (group?.error)
    return (
      <main className="no-story">
        <Fault title={`${group.file.path} cannot be loaded`} message={group.error} />
        <Source file={group.file} />
      </main>
    );
  return (
    <main className="no-story">
      <div className="empty">
        <h1>{isEmpty ? 'No stories yet' : 'No such story'}</h1>
        {isEmpty
          ? 'Save a file named like button.stories.tsx in this folder, and it appears here.'
          : 'It may have been renamed. Choose one from the list.'}
      </div>
    </main>
  );
}

export function Gallery({ catalogue }: { readonly catalogue: readonly StoryGroup[] }): ReactNode {
  const [route, changeRoute] = useRoute();
  const { group, entry } = lookUp(catalogue, route.id);
  useEffect(() => {
    document.title = [entry?.story.name, group?.name, 'blitkit gallery'].filter(Boolean).join(' · ');
  }, [group, entry]);
  return (
    <>
      {entry && (
        <button type="button" className="skip" onClick={() => document.getElementById('panel')?.focus()}>
          Skip to the panel
        </button>
      )}
      <ServerNotice />
      <Sidebar
        catalogue={catalogue}
        group={group}
        entry={entry}
        linkTo={(id) => formatRoute({ id, settings: route.settings, edits: {} })}
      />
      {group && entry ? (
        <FaultBoundary subject={entry.story}>
          <Workbench
            group={group}
            entry={entry}
            route={route}
            onChange={(change) => changeRoute({ id: entry.id, ...change })}
          />
        </FaultBoundary>
      ) : (
        <NoStory group={group} isEmpty={catalogue.length === 0} />
      )}
    </>
  );
}
