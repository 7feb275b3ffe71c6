import { messageOf } from '@blitkit/core';
import { readStories, type Story, type StoryFile } from '@blitkit/widgets';
import type { ComponentDoc } from './component-doc.ts';
import { findExport, guessTitle } from './source-text.ts';

/** A story file, as the server lists it. */
export interface ListedFile {
  readonly path: string;
  /** Which of the served folders holds it. */
  readonly folder: number;
  readonly source: string;
  /** The props of its component. */
  readonly doc?: ComponentDoc;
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
  /** Its file has neither loaded nor failed yet. */
  readonly isLoading?: boolean;
}

export interface Entry {
  readonly id: string;
  readonly story: Story;
}

interface LoadedFile extends StoryFile {
  readonly file: ListedFile;
  readonly title: string;
  readonly error?: string;
  readonly isLoading?: boolean;
}

/** Milliseconds with no file arriving, after which the rest are shown without those that are missing. */
const PATIENCE = 3000;

// A file that breaks keeps its title, and so its place and its links.
const lastTitles = new Map<string, string>();
const keyOf = ({ folder, path }: ListedFile): string => `${folder}/${path}`;
const titleByPath = ({ path }: ListedFile): string => path.replace(/\.stories\.\w+$/, '');

function withoutStories(file: ListedFile): LoadedFile {
  return { file, title: lastTitles.get(keyOf(file)) ?? guessTitle(file.source) ?? titleByPath(file), stories: [] };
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
  try {
    const module = await file.load();
    const read = readModules.get(module) ?? readStories(module);
    readModules.set(module, read);
    if (read.stories.length === 0) throw new Error('it exports no story; add one, such as: export const Default = {};');
    // A module lists its exports by alphabet, and the author's order is better.
    const line = ({ exportName }: Story): number => findExport(file.source, exportName)?.first ?? 0;
    const title = read.title || titleByPath(file);
    lastTitles.set(keyOf(file), title);
    return { file, title, stories: read.stories.toSorted((a, b) => line(a) - line(b)) };
  } catch (error) {
    return { ...withoutStories(file), error: await whyNotLoaded(file, error) };
  }
}

function arrange(files: readonly LoadedFile[]): StoryGroup[] {
  const loaded = files.toSorted((a, b) => a.file.folder - b.file.folder || a.title.localeCompare(b.title, 'en'));
  const taken = new Set<string>();
  const unique = (wanted: string): string => {
    let id = wanted;
    for (let count = 2; taken.has(id); count++) id = `${wanted}-${count}`;
    taken.add(id);
    return id;
  };
  return loaded.map(({ file, title, stories, error, isLoading }) => {
    const id = unique(slug(title));
    const parts = title.split('/');
    const entries = stories.map((story) => ({ id: unique(`${id}--${slug(story.exportName)}`), story }));
    return {
      id,
      section: parts.slice(0, -1).join(' / '),
      name: parts.at(-1) || title,
      file,
      entries,
      error,
      isLoading,
    };
  });
}

/**
 * Loads every file. One that fails becomes a group with an error. If some take long, `onCatalogue` is called without
 * their stories, and again as they arrive.
 */
export function loadCatalogue(files: readonly ListedFile[], onCatalogue: (catalogue: StoryGroup[]) => void): void {
  const loaded = files.map((file): LoadedFile => ({ ...withoutStories(file), isLoading: true }));
  const show = (): void => onCatalogue(arrange(loaded));
  let timer = setTimeout(show, files.length > 0 ? PATIENCE : 0);
  files.forEach(async (file, index) => {
    loaded[index] = await loadFile(file);
    clearTimeout(timer);
    if (loaded.some(({ isLoading }) => isLoading)) timer = setTimeout(show, PATIENCE);
    else show();
  });
}

/** What a link's id names. A group's own id names its first story, and no id the first of all. */
export function lookUp(catalogue: readonly StoryGroup[], id: string): { group?: StoryGroup; entry?: Entry } {
  const [groupId, storyId] = id.split('--');
  const group = id ? catalogue.find((each) => each.id === groupId) : catalogue[0];
  return { group, entry: storyId ? group?.entries.find((entry) => entry.id === id) : group?.entries[0] };
}
