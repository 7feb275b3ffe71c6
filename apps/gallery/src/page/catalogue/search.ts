import type { StoryGroup } from './catalogue.ts';

/** 0 for the component that is named, and more for weaker matches. */
function rank({ name }: StoryGroup, words: readonly string[]): number {
  const own = name.toLowerCase();
  const tests = [
    own.replaceAll(' ', '') === words.join(''),
    words.includes(own),
    words.some((word) => own.startsWith(word)),
    words.some((word) => own.includes(word)),
    true,
  ];
  return tests.indexOf(true);
}

/** The groups and stories that have every word of a query, best first. */
export function search(catalogue: readonly StoryGroup[], query: string): StoryGroup[] {
  const words = query.toLowerCase().match(/[^\s/]+/g) ?? [];
  const has = (...texts: string[]): boolean => words.every((word) => texts.join(' ').toLowerCase().includes(word));
  const found = catalogue.flatMap((group) => {
    const { section, name } = group;
    const entries = group.entries.filter(({ story }) => has(section, name, story.name));
    return entries.length > 0 || has(section, name) ? [{ ...group, entries }] : [];
  });
  return found.sort((a, b) => rank(a, words) - rank(b, words));
}
