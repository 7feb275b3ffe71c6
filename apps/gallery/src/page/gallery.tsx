import { type ReactNode, useEffect } from 'react';
import { type Chapter, lookUp } from './catalogue/catalogue.ts';
import { Sidebar } from './catalogue/sidebar.tsx';
import { Source } from './details/source.tsx';
import { formatRoute, useRoute } from './route.ts';
import { Fault } from './ui/fault.tsx';
import { FaultBoundary } from './ui/fault-boundary.tsx';
import { Workbench } from './workbench.tsx';

function NoStory({ chapter, isEmpty }: { chapter: Chapter | undefined; isEmpty: boolean }): ReactNode {
  if (chapter?.error)
    return (
      <main className="no-story">
        <Fault title={`${chapter.file.path} cannot be loaded`} message={chapter.error} />
        <Source file={chapter.file} />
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

export function Gallery({ catalogue }: { readonly catalogue: readonly Chapter[] }): ReactNode {
  const [route, changeRoute] = useRoute();
  const { chapter, entry } = lookUp(catalogue, route.id);
  useEffect(() => {
    document.title = [entry?.story.name, chapter?.name, 'blitkit gallery'].filter(Boolean).join(' · ');
  }, [chapter, entry]);
  return (
    <>
      {entry && (
        <button type="button" className="skip" onClick={() => document.getElementById('panel')?.focus()}>
          Skip to the panel
        </button>
      )}
      <Sidebar
        catalogue={catalogue}
        chapter={chapter}
        entry={entry}
        linkTo={(id) => formatRoute({ id, settings: route.settings, edits: {} })}
      />
      {chapter && entry ? (
        <FaultBoundary subject={entry.story}>
          <Workbench
            chapter={chapter}
            entry={entry}
            route={route}
            onChange={(change) => changeRoute({ id: entry.id, ...change })}
          />
        </FaultBoundary>
      ) : (
        <NoStory chapter={chapter} isEmpty={catalogue.length === 0} />
      )}
    </>
  );
}
