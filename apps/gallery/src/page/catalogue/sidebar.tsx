import { type KeyboardEvent, type ReactNode, useEffect, useRef, useState } from 'react';
import { Icon } from '../ui/icon.tsx';
import type { Entry, StoryGroup } from './catalogue.ts';
import { search } from './search.ts';

interface SidebarProps {
  readonly catalogue: readonly StoryGroup[];
  readonly group: StoryGroup | undefined;
  readonly entry: Entry | undefined;
  linkTo(id: string): string;
}

const ARROWS: Readonly<Record<string, number>> = { ArrowDown: 1, ArrowUp: -1 };

function moveFocus(event: KeyboardEvent<HTMLElement>): void {
  if (!Object.hasOwn(ARROWS, event.key)) return;
  event.preventDefault();
  const stops = Array.from(event.currentTarget.querySelectorAll<HTMLElement>('input, a'));
  stops[stops.indexOf(event.target as HTMLElement) + ARROWS[event.key]]?.focus();
}

function bringIntoView(link: HTMLElement | null): void {
  link?.scrollIntoView({ block: 'nearest' });
}

export function Sidebar({ catalogue, group: current, entry: shown, linkTo }: SidebarProps): ReactNode {
  const [query, setQuery] = useState('');
  const searchBox = useRef<HTMLInputElement>(null);
  const found = search(catalogue, query);
  const sections = [...new Set(found.map(({ section }) => section))];

  useEffect(() => {
    const focusSearch = (event: globalThis.KeyboardEvent): void => {
      if (event.key !== '/' || event.defaultPrevented || (event.target as Element).matches('input, textarea')) return;
      event.preventDefault();
      searchBox.current?.select();
    };
    window.addEventListener('keydown', focusSearch);
    return () => window.removeEventListener('keydown', focusSearch);
  }, []);

  const groupItem = ({ id, name, entries, error, isLoading }: StoryGroup): ReactNode => {
    const isCurrent = id === current?.id;
    const isOpen = !error && (isCurrent || query.trim() !== '');
    return (
      <li key={id}>
        <a
          className={error ? 'group broken' : 'group'}
          href={linkTo(entries[0]?.id ?? id)}
          aria-current={isCurrent && entries.length === 0 ? 'page' : undefined}
          data-open={isOpen}
        >
          <Icon name={error ? 'warning' : isLoading ? 'waiting' : 'right'} />
          <span>{name}</span>
          <small>{error ? 'error' : isLoading ? 'loading' : entries.length}</small>
        </a>
        {isOpen && (
          <ul>
            {entries.map((entry) => (
              <li key={entry.id}>
                <a
                  className="story"
                  href={linkTo(entry.id)}
                  {...(entry.id === shown?.id && { 'aria-current': 'page', ref: bringIntoView })}
                >
                  {entry.story.name}
                </a>
              </li>
            ))}
          </ul>
        )}
      </li>
    );
  };

  return (
    <nav className="sidebar" aria-label="Stories" onKeyDown={moveFocus}>
      <div className="brand">
        <b>blitkit</b> gallery
      </div>
      <div className="search">
        <Icon name="search" />
        <input
          ref={searchBox}
          type="search"
          aria-label="Search the stories"
          placeholder="Search"
          value={query}
          onChange={(event) => setQuery(event.target.value)}
          onKeyDown={({ key }) => {
            if (key === 'Enter' && found.length > 0) location.hash = linkTo(found[0].entries[0]?.id ?? found[0].id);
          }}
        />
        {!query && <kbd>/</kbd>}
      </div>
      <div className="groups">
        {sections.map((section) => (
          <section key={section}>
            <h2>{section || 'Stories'}</h2>
            <ul>{found.filter((group) => group.section === section).map(groupItem)}</ul>
          </section>
        ))}
        {query && found.length === 0 && <p className="empty">No story matches.</p>}
      </div>
    </nav>
  );
}
