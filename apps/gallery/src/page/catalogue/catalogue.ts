import { messageOf } from '@blitkit/core';
import { readStories, type Story, type StoryFile } from '@blitkit/widgets';
import { findExport, guessTitle } from './source-text.ts';

/** A story file, as the server lists it. */
export interface ListedFile {
  readonly path: string;
  /** Which of the served folders holds it. */
  readonly folder: number;
  readonly source: string;
  load(): Promise<object>;
}

/** A story file in the sidebar. */
export interface StoryGroup {
  readonly id: string;
  /** The title up to its last slash. */
  readonly section: string;
  readonly name: string;
  readonly file: ListedFile;
  readonly entries: readonly Entry[];
  /** Why it has no stories. */
  readonly error?: string;
}

export interface Entry {
  readonly id: string;
  readonly story: Story;
}

interface LoadedFile extends StoryFile {
  readonly file: ListedFile;
  readonly title: string;
  readonly error?: string;
}

// An unchanged module gives the same stories, so saving one file does not restart a story of another.
const readModules = new WeakMap<object, StoryFile>();

function slug(text: string): string {
  const words = text.replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2').match(/[\p{L}\p{N}]+/gu);
  return words?.join('-').toLowerCase() ?? 'untitled';
}

async function whyNotLoaded({ folder, path }: ListedFile, error: unknown): Promise<string> {
  if (!(import.meta as { hot?: unknown }).hot) return messageOf(error);
  const why = await fetch(`/@blitkit/why?${new URLSearchParams({ folder: String(folder), path })}`)
    .then((response) => response.text())
    .catch(() => '');
  return why || messageOf(error);
}

async function loadFile(file: ListedFile): Promise<LoadedFile> {
  const byPath = file.path.replace(/\.stories\.\w+$/, '');
  try {
    const module = await file.load();
    const read = readModules.get(module) ?? readStories(module);
    readModules.set(module, read);
    if (read.stories.length === 0) throw new Error('it exports no story; add one, such as: export const Default = {};');
    // A module lists its exports by alphabet, and the author's order is better.
    const line = ({ exportName }: Story): number => findExport(file.source, exportName)?.first ?? 0;
    return { file, title: read.title || byPath, stories: read.stories.toSorted((a, b) => line(a) - line(b)) };
  } catch (error) {
    return { file, title: guessTitle(file.source) ?? byPath, stories: [], error: await whyNotLoaded(file, error) };
  }
}

/** Loads every file. One that fails becomes a group with an error. */
export async function loadCatalogue(files: readonly ListedFile[]): Promise<StoryGroup[]> {
  const loaded = await Promise.all(files.map(loadFile));
  loaded.sort((a, b) => a.file.folder - b.file.folder || a.title.localeCompare(b.title, 'en'));
  const taken = new Set<string>();
  const unique = (wanted: string): string => {
    let id = wanted;
    for (let count = 2; taken.has(id); count++) id = `${wanted}-${count}`;
    taken.add(id);
    return id;
  };
  return loaded.map(({ file, title, stories, error }) => {
    const id = unique(slug(title));
    const parts = title.split('/');
    const entries = stories.map((story) => ({ id: unique(`${id}--${slug(story.exportName)}`), story }));
    return { id, section: parts.slice(0, -1).join(' / '), name: parts.at(-1) || title, file, entries, error };
  });
}

/** What a link's id names. A group's own id names its first story, and no id the first of all. */
export function lookUp(catalogue: readonly StoryGroup[], id: string): { group?: StoryGroup; entry?: Entry } {
  const [groupId, storyId] = id.split('--');
  const group = id ? catalogue.find((each) => each.id === groupId) : catalogue[0];
  return { group, entry: storyId ? group?.entries.find((entry) => entry.id === id) : group?.entries[0] };
}

/** The groups and stories that have every word of a query. */
export function search(catalogue: readonly StoryGroup[], query: string): StoryGroup[] {
  const words = query.toLowerCase().split(/[\s/]+/);
  const has = (...texts: string[]): boolean => words.every((word) => texts.join(' ').toLowerCase().includes(word));
  return catalogue.flatMap((group) => {
    const { section, name } = group;
    const entries = group.entries.filter(({ story }) => has(section, name, story.name));
    return entries.length > 0 || has(section, name) ? [{ ...group, entries }] : [];
  });
}
